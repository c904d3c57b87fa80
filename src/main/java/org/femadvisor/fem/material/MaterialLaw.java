package org.femadvisor.fem.material;

/** A stress-strain relation. */
public interface MaterialLaw {
    /** How many numbers a point must remember. They start at zero. */
    int stateSize();

    StressUpdate update(double[] strain, Conditions conditions);
}

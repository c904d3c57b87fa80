package org.femadvisor.fem.space;

/** A quantity that a space approximates. */
public enum Field {
    DISPLACEMENT(3),
    /** The rotation vector of beams and shells. */
    ROTATION(3),
    TEMPERATURE(1);

    private final int components;

    Field(int components) {
        this.components = components;
    }

    public int components() {
        return components;
    }
}

package org.femadvisor.format.inp.draft;

import org.femadvisor.fem.model.Material;

/** The constants that hold for the whole model. A later card changes only those that it gives. */
public final class PhysicsDraft {
    public double absoluteZero = Double.NaN;
    public double stefanBoltzmann = Double.NaN;
    public Material.Damping damping = Material.Damping.NONE;
}

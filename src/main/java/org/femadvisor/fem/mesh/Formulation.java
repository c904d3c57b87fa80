package org.femadvisor.fem.mesh;

/** How an element integrates its strain. */
public enum Formulation {
    FULL,
    /** One Gauss order less; linear cells are stabilised against hourglassing. */
    REDUCED,
    /** Full integration of the deviatoric strain, with the element's mean change of volume. */
    SELECTIVE,
    /** Full integration with Wilson and Taylor's bending modes. */
    INCOMPATIBLE,
    /** A quadratic brick that stands for a beam: one Gauss order less along its first axis only. */
    SLENDER,
    /** A beam with cubic deflections and no shear. */
    CUBIC,
    /** A layered shell whose layers all have the same transverse shear strain, as those of one brick do. */
    EVEN_SHEAR,
    /** A shell without assumed strains, fully integrated; a linear beam of constant curvature. */
    LOCKING,
    /** The same with one Gauss order less. */
    UNSTABILISED
}

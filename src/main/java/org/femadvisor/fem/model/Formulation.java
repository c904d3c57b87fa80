package org.femadvisor.fem.model;

/** How a continuum element integrates its strain. */
public enum Formulation {
    FULL,
    /** One Gauss order less; linear cells are stabilised against hourglassing. */
    REDUCED,
    /** Full integration of the deviatoric strain, with the element's mean change of volume. */
    SELECTIVE,
    /** Full integration with Wilson and Taylor's bending modes. */
    INCOMPATIBLE
}

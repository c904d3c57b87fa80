package org.femadvisor.fem.material;

/** Which stiffness an evaluation returns beside the forces. */
public enum Tangent {
    NONE,
    /** The exact derivative of the stress update, which gives Newton's method its quadratic rate. */
    CONSISTENT
}

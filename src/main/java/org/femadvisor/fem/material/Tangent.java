package org.femadvisor.fem.material;

/** Which stiffness an evaluation returns beside the forces. */
public enum Tangent {
    NONE,
    /** The exact derivative of the stress update, which gives Newton's method its quadratic rate. */
    CONSISTENT,
    /** The elastoplastic modulus of the rate equations, which ignores the size of the increment. */
    CONTINUUM
}

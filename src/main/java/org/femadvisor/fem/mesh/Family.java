package org.femadvisor.fem.mesh;

/** What an element idealises, and so which freedoms its nodes have: a bit for each of x, y, z and the three turns. */
public enum Family {
    SOLID(0b000111),
    PLANE_STRESS(0b000011),
    PLANE_STRAIN(0b000011),
    AXISYMMETRIC(0b000011),
    TRUSS(0b000111),
    PLANE_TRUSS(0b000011),
    /** A spring along the line between two nodes. */
    AXIAL_SPRING(0b000111),
    /** A spring on the freedoms that its section names, to the ground or between two nodes. */
    SPRING(0),
    BEAM(0b111111),
    PLANE_BEAM(0b100011),
    SHELL(0b111111),
    MEMBRANE(0b000111),
    /** A facet of a rigid body, without stiffness of its own. */
    RIGID(0b000111),
    /** Masses, dashpots and the carriers of couplings, which add no stiffness. */
    PASSIVE(0),
    /** Connectors, gaps, fluids and whatever else may join its nodes in ways unknown here. */
    OTHER(0b111111);

    private final int freedoms;

    Family(int freedoms) {
        this.freedoms = freedoms;
    }

    public int freedoms() {
        return freedoms;
    }

    public boolean continuum() {
        return this == SOLID || plane();
    }

    /** Whether this is a continuum drawn in the x-y plane. */
    public boolean plane() {
        return this == PLANE_STRESS || this == PLANE_STRAIN || this == AXISYMMETRIC;
    }

    public boolean truss() {
        return this == TRUSS || this == PLANE_TRUSS;
    }

    public boolean spring() {
        return this == AXIAL_SPRING || this == SPRING;
    }

    /** Whether this is a beam or a shell, whose nodes pass on moments. */
    public boolean structural() {
        return this == BEAM || this == PLANE_BEAM || this == SHELL;
    }
}

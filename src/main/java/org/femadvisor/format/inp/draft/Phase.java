package org.femadvisor.format.inp.draft;

import org.femadvisor.format.inp.remarks.Role;

/**
 * The order in which cards are read. The cards of one phase are read in the deck's order. A card can refer to all that the
 * phases before its own define, wherever that stands in the deck.
 */
public enum Phase {
    /** Parts and instances, which decide how often and in which scope all other cards are read. */
    ASSEMBLY(Role.MESH),
    NODES(Role.MESH),
    ELEMENTS(Role.MESH),
    SETS(Role.DEFINITION),
    NORMALS(Role.SECTION),
    SURFACES(Role.DEFINITION),
    ORIENTATIONS(Role.DEFINITION),
    TRANSFORMS(Role.HOLD),
    AMPLITUDES(Role.DEFINITION),
    TIME_POINTS(Role.DEFINITION),
    INTERACTIONS(Role.INTERACTION),
    MODEL_DAMPING(Role.MATERIAL),
    PHYSICAL_CONSTANTS(Role.DEFINITION),
    MATERIALS(Role.MATERIAL),
    NODAL_THICKNESSES(Role.DEFINITION),
    SECTIONS(Role.SECTION),
    /** Ties may move nodes, so they come before the other constraints. */
    TIES(Role.HOLD),
    EQUATIONS(Role.HOLD),
    /** The last phase that may add nodes. */
    RIGID_BODIES(Role.HOLD),
    DISTRIBUTING_COUPLINGS(Role.HOLD),
    COUPLINGS(Role.HOLD),
    CONTACT_PAIRS(Role.HOLD),
    INITIAL_CONDITIONS(Role.LOAD),
    /** Procedures, supports, loads and output requests. */
    STEPS(Role.LOAD),
    /** The model is complete. What is left adds nothing to it, or is an option that no card has taken. */
    LEFTOVERS(Role.DEFINITION);

    private final Role role;

    Phase(Role role) {
        this.role = role;
    }

    /** The usual role of the cards of this phase. */
    Role role() {
        return role;
    }
}

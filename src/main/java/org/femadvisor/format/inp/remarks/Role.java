package org.femadvisor.format.inp.remarks;

/** What is at stake when a card cannot be read. The keyword table explains each. */
public enum Role {
    DECK,
    MESH,
    DEFINITION,
    SECTION,
    MATERIAL,
    INTERACTION,
    HOLD,
    LOAD,
    PROCEDURE,
    OUTPUT,
    NEUTRAL;

    public boolean affectsAnswer() {
        return this != OUTPUT && this != NEUTRAL;
    }
}

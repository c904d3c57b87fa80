package org.femadvisor.advisor.repair;

import org.femadvisor.advisor.fact.Remedy;

/** One kind of edit that a rule can name as its remedy. {@link Repairs} lists them all. */
public interface Repair {
    /** What the edit does, such as "removing the copies". */
    String describe(Remedy remedy);

    /**
     * Notes the changes to the deck's lines.
     *
     * @throws Refusal if the remedy cannot be carried out in this deck
     */
    void edit(Remedy remedy, DeckEditor deck);

    /** Whether the loads must have the same resultants afterwards. */
    default boolean keepsResultants() {
        return true;
    }

    /** Whether the edit can bring out a true collapse or instability, so that a solve which then stops is no harm. */
    default boolean mayRevealFailure() {
        return false;
    }
}

package org.femadvisor.advisor.repair;

import org.femadvisor.advisor.fact.Remedy;
import org.femadvisor.advisor.inspection.DuplicateFacts;

/** Removes each element that repeats an earlier one. */
final class RemoveDuplicates implements Repair {
    @Override
    public String describe(Remedy remedy) {
        return "removing the copies";
    }

    @Override
    public void edit(Remedy remedy, DeckEditor deck) {
        ElementRemoval.apply(deck, DuplicateFacts.copies(deck.model(), deck.regions()));
    }
}

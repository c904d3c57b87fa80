package org.femadvisor.advisor.repair;

import org.femadvisor.advisor.fact.Remedy;

/** Removes the elements of the target region. */
final class RemoveRegion implements Repair {
    @Override
    public String describe(Remedy remedy) {
        return "removing " + remedy.target();
    }

    @Override
    public void edit(Remedy remedy, DeckEditor deck) {
        ElementRemoval.apply(deck, deck.region(remedy.target()).elements());
    }
}

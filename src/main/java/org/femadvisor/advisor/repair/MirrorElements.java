package org.femadvisor.advisor.repair;

import org.femadvisor.advisor.fact.Remedy;
import org.femadvisor.advisor.inspection.ShapeFacts;

/** Turns the mirrored elements of the target region right side out. */
final class MirrorElements implements Repair {
    @Override
    public String describe(Remedy remedy) {
        return "reordering the nodes of " + remedy.target();
    }

    @Override
    public void edit(Remedy remedy, DeckEditor deck) {
        Mirroring.apply(deck, ShapeFacts.withFault(deck.reading(), deck.region(remedy.target()), "mirrored"));
    }

    /** A pressure on a misnumbered element had no meaningful direction before. */
    @Override
    public boolean keepsResultants() {
        return false;
    }
}

package org.femadvisor.advisor.repair;

import org.femadvisor.advisor.fact.Remedy;
import org.femadvisor.advisor.inspection.Normals;
import org.femadvisor.fem.mesh.Adjacency;

/** Turns over the shells of the target region whose normals oppose those of their neighbours. */
final class FlipNormals implements Repair {
    @Override
    public String describe(Remedy remedy) {
        return "reordering the nodes of " + remedy.target();
    }

    @Override
    public void edit(Remedy remedy, DeckEditor deck) {
        Normals normals = new Normals(deck.model(), new Adjacency(deck.model().mesh()));
        Mirroring.apply(deck, normals.flipped(deck.region(remedy.target())));
    }
}

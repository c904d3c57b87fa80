package org.femadvisor.advisor.repair;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.femadvisor.advisor.fact.Remedy;
import org.femadvisor.advisor.inspection.Regions;
import org.femadvisor.advisor.inspection.ShapeFacts;

/** Lists the midside nodes of the target region in the order that the argument gives, counted from 1. */
final class ReorderMidsideNodes implements Repair {
    @Override
    public String describe(Remedy remedy) {
        return "reordering the nodes of " + remedy.target();
    }

    @Override
    public void edit(Remedy remedy, DeckEditor deck) {
        Regions.Members region = deck.region(remedy.target());
        IntStream corners = IntStream.range(0, region.type().shape().cornerCount());
        IntStream midsides =
                Arrays.stream(remedy.argument().split(" ")).mapToInt(position -> Integer.parseInt(position) - 1);
        new ElementLines(deck.reading(), deck.edits())
                .reorder(
                        ShapeFacts.withFault(deck.reading(), region, remedy.argument()),
                        IntStream.concat(corners, midsides).toArray());
    }

    /** A pressure on a misnumbered element had no meaningful direction before. */
    @Override
    public boolean keepsResultants() {
        return false;
    }
}

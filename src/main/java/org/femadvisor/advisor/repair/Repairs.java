package org.femadvisor.advisor.repair;

import java.util.Map;
import org.femadvisor.advisor.fact.Remedy;
import org.femadvisor.advisor.inspection.Regions;
import org.femadvisor.format.Refusal;
import org.femadvisor.format.inp.Reading;

/** The table of repairs, by the action that a rule names. */
public final class Repairs {
    private static final Map<String, Repair> BY_ACTION = Map.ofEntries(
            Map.entry("retype", new ChangeElementType()),
            Map.entry("mirror", new MirrorElements()),
            Map.entry("reorder", new ReorderMidsideNodes()),
            Map.entry("flip", new FlipNormals()),
            Map.entry("drop", new RemoveRegion()),
            Map.entry("drop-duplicates", new RemoveDuplicates()),
            Map.entry("merge-nodes", new MergeNodes()),
            Map.entry("nlgeom", new SwitchOnNlgeom()),
            Map.entry("increments", new ChangeIncrements()),
            Map.entry("shorten", new ShortenNumbers()),
            Map.entry("replace", new ReplaceText()));

    private Repairs() {}

    /**
     * The repair that carries out a remedy.
     *
     * @throws Refusal if there is none
     */
    public static Repair of(Remedy remedy) {
        Repair repair = BY_ACTION.get(remedy.action());
        if (repair == null) {
            throw new Refusal("there is no repair called " + remedy.action());
        }
        return repair;
    }

    /** What a remedy does, in words. One that has no repair is known only by its action. */
    public static String describe(Remedy remedy) {
        return BY_ACTION.containsKey(remedy.action()) ? of(remedy).describe(remedy) : remedy.action();
    }

    /**
     * Carries out a remedy in memory, and reads the edited deck again in the same dialect.
     *
     * @throws Refusal if the remedy cannot be carried out here
     */
    public static Reading apply(Remedy remedy, Reading reading, Regions regions) {
        DeckEditor deck = new DeckEditor(reading, regions);
        of(remedy).edit(remedy, deck);
        if (deck.edits().isEmpty()) {
            throw new Refusal("no line was found to change");
        }
        return Reading.of(deck.edits().apply(), reading.dialect());
    }
}

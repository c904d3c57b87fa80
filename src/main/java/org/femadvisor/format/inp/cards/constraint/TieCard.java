package org.femadvisor.format.inp.cards.constraint;

import java.util.ArrayList;
import java.util.List;
import org.femadvisor.format.inp.draft.CardReader;
import org.femadvisor.format.inp.draft.ModelDraft;
import org.femadvisor.format.inp.draft.Phase;
import org.femadvisor.format.inp.draft.Surface;
import org.femadvisor.format.inp.input.CardInput;
import org.femadvisor.format.inp.input.DataLine;

/** *TIE. */
public final class TieCard implements CardReader {
    private static final String NO_SUCH_FIELD = "no step solves for that field";

    private final List<TieBonding.Pair> pairs = new ArrayList<>();

    @Override
    public Phase phase() {
        return Phase.TIES;
    }

    @Override
    public void read(CardInput card, ModelDraft model) {
        card.labels("NAME");
        boolean adjust = !card.value("ADJUST").equals("NO");
        double tolerance = card.number("POSITIONTOLERANCE", 0);
        card.withoutEffect("ties are node to surface", "TYPE");
        card.withoutEffect("a tie reaches through half the thickness of its master shell", "NOTHICKNESS");
        card.withoutEffect(NO_SUCH_FIELD, "NOPORE");
        if (!model.conductsHeat()) {
            card.withoutEffect(NO_SUCH_FIELD, "NOTEMPERATURE");
        }
        if (!card.understood()) {
            return;
        }
        for (DataLine line : pairLines(card)) {
            int[] slaves = model.surface(line.reference(0)).nodes();
            Surface master = model.surface(line.reference(1));
            if (line.size() != 2 || line.name(0).equals(line.name(1))) {
                card.malformed(
                        line.place(),
                        line.size() == 2 ? "the same surface twice" : line.size() + " fields",
                        "the slave surface, then the master surface");
            }
            if (!master.faces().isEmpty()) {
                pairs.add(new TieBonding.Pair(card, slaves, master, tolerance > 1e-10 ? tolerance : 0, adjust));
            } else if (master.nodes().length > 0) {
                card.unread(line.place(), "*TIE to a surface of nodes");
            }
        }
    }

    /** CalculiX reads one data line of a tie, where Abaqus reads all. */
    private static Iterable<DataLine> pairLines(CardInput card) {
        if (!card.calculix() || card.dataLineCount() < 2) {
            return card.dataLines();
        }
        card.passOverData();
        card.convention(card.dataLine(1).place(), "first-line-only", card.name());
        return List.of(card.dataLine(0));
    }

    @Override
    public void finish(ModelDraft model) {
        model.constraints.addAll(new TieBonding(model).bond(pairs));
    }
}

package org.femadvisor.format.inp.cards.definition;

import com.carrotsearch.hppc.DoubleArrayList;
import java.util.Arrays;
import java.util.List;
import org.femadvisor.fem.model.Amplitude;
import org.femadvisor.fem.model.Table;
import org.femadvisor.format.inp.draft.CardReader;
import org.femadvisor.format.inp.draft.ModelDraft;
import org.femadvisor.format.inp.draft.Phase;
import org.femadvisor.format.inp.input.CardInput;
import org.femadvisor.format.inp.input.DataLine;

/** *TIME POINTS. */
public final class TimePointsCard implements CardReader {

    @Override
    public Phase phase() {
        return Phase.TIME_POINTS;
    }

    @Override
    public void read(CardInput card, ModelDraft model) {
        double[] times = card.has("GENERATE") ? generate(card) : NumberLists.read(card);
        boolean total = card.choice("TIME", List.of("STEPTIME", "TOTALTIME")).equals("TOTALTIME");
        Table points = new Table(card.place(), Arrays.stream(times).sorted().toArray(), new double[0][]);
        model.timePoints.defineOnce(
                card, card.required("NAME"), new Amplitude(points, total, /* smooth= */ false, /* delay= */ 0));
    }

    /** Each line gives a start, an end and an increment. CalculiX adds the end even if no increment lands on it. */
    private static double[] generate(CardInput card) {
        DoubleArrayList times = new DoubleArrayList();
        for (DataLine line : card.dataLines()) {
            double first = line.number(0, 0);
            double steps = (line.number(1) - first) / line.number(2, 1);
            if (!(steps >= 0 && steps < 1e6)) {
                card.malformed(
                        line.place(),
                        "a range of " + steps + " steps",
                        "a start, an end and an increment that give at most a million points");
                continue;
            }
            for (int i = 0; i <= steps + 1e-9; i++) {
                times.add(first + i * line.number(2, 1));
            }
            if (card.calculix()) {
                times.add(line.number(1));
            }
        }
        return times.toArray();
    }
}

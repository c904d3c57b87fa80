package org.femadvisor.format.inp.cards.definition;

import java.util.List;
import java.util.stream.IntStream;
import org.femadvisor.fem.model.Amplitude;
import org.femadvisor.fem.model.Table;
import org.femadvisor.format.inp.draft.CardReader;
import org.femadvisor.format.inp.draft.ModelDraft;
import org.femadvisor.format.inp.draft.Phase;
import org.femadvisor.format.inp.input.CardInput;

/** *AMPLITUDE. */
public final class AmplitudeCard implements CardReader {

    @Override
    public Phase phase() {
        return Phase.AMPLITUDES;
    }

    @Override
    public void read(CardInput card, ModelDraft model) {
        String definition = card.choice(
                "DEFINITION",
                List.of("TABULAR", "SMOOTHSTEP", "EQUALLYSPACED"),
                "PERIODIC",
                "MODULATED",
                "DECAY",
                "SOLUTIONDEPENDENT",
                "USER",
                "ACTUATOR",
                "BUBBLE");
        boolean total = card.choice("TIME", List.of("STEPTIME", "TOTALTIME")).equals("TOTALTIME");
        card.choice("VALUE", List.of("RELATIVE"), "ABSOLUTE");
        String name = card.required("NAME");
        card.withoutEffect("the corners of an amplitude are not rounded", "SMOOTH");
        double begin = card.number("BEGIN", card.number("SHIFTX", 0));
        double interval = card.number("FIXEDINTERVAL", 1);
        double lift = card.number("SHIFTY", 0);
        boolean spaced = definition.equals("EQUALLYSPACED");
        double[] numbers = definition.isEmpty() || !card.understood() ? new double[] {0, 1} : NumberLists.read(card);
        if (numbers.length == 0 || (!spaced && numbers.length % 2 == 1)) {
            card.malformed(
                    card.dataLine(Math.max(0, card.dataLineCount() - 1)).place(),
                    numbers.length + " numbers",
                    "pairs of time and value");
            numbers = new double[] {0, 1};
        }
        double[] given = numbers;
        int count = spaced ? given.length : given.length / 2;
        double[] times = IntStream.range(0, count)
                .mapToDouble(i -> begin + (spaced ? i * interval : given[2 * i]))
                .toArray();
        if (IntStream.range(1, count).anyMatch(i -> times[i] < times[i - 1])) {
            card.malformed(card.place(), "times that go backwards", "pairs of time and value in ascending time");
        }
        double[][] values = IntStream.range(0, count)
                .mapToObj(i -> new double[] {lift + given[spaced ? i : 2 * i + 1]})
                .toArray(double[][]::new);
        model.amplitudes.define(
                card,
                name,
                new Amplitude(
                        new Table(card.place(), times, values),
                        total,
                        definition.equals("SMOOTHSTEP"),
                        /* delay= */ 0));
    }
}

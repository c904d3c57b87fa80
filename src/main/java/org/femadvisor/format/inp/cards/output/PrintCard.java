package org.femadvisor.format.inp.cards.output;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.femadvisor.fem.model.Amplitude;
import org.femadvisor.fem.model.Printout;
import org.femadvisor.format.inp.draft.LabelsAndSets;
import org.femadvisor.format.inp.draft.ModelDraft;
import org.femadvisor.format.inp.input.CardInput;
import org.femadvisor.format.inp.input.DataLine;
import org.femadvisor.format.inp.input.Reference;

/** A request for a table of nodes or of elements. */
abstract class PrintCard extends OutputCard {
    /**
     * What a table has rows for.
     *
     * @param gaps numbers without a member, for which CalculiX prints zeros
     */
    record Rows(boolean nodal, String set, int[] members, int[] gaps) {}

    /** The members of a set, or all {@code count} items if the card names none. */
    static int[] members(LabelsAndSets items, Reference set, int count) {
        return set.name().isEmpty() ? IntStream.range(0, count).toArray() : items.members(set);
    }

    /** Reads the variables and the parameters that all tables share, and adds the request. */
    static Printout print(CardInput card, ModelDraft model, Rows rows, Set<String> printable) {
        List<String> variables = variables(card, printable);
        Amplitude points = model.timePoints.find(card.reference("TIMEPOINTS"));
        card.withoutEffect("the tables have CalculiX's layout", "SUMMARY");
        boolean onlyTotals = card.value("TOTALS").equals("ONLY");
        boolean totals = onlyTotals || card.value("TOTALS").equals("YES");
        int frequency = (int) card.number("FREQUENCY", 1);
        double[] times = points == null
                ? new double[0]
                : points.corners(model.steps().totalTime()).toArray();
        Printout printout = new Printout(
                rows.nodal(),
                rows.set(),
                rows.members(),
                rows.gaps(),
                variables,
                /* rows= */ !onlyTotals,
                totals,
                card.flag("GLOBAL"),
                frequency,
                times);
        model.steps().output().add(printout);
        return printout;
    }

    /** A component, such as U2, stands for its whole vector or tensor. */
    private static List<String> variables(CardInput card, Set<String> printable) {
        Set<String> variables = new LinkedHashSet<>();
        for (DataLine line : card.dataLines()) {
            for (int field = 0; field < line.size(); field++) {
                String variable = line.name(field).replaceFirst("^(U|UR|RF|RM|S|E)[123]{1,2}$", "$1");
                if (printable.contains(variable)) {
                    variables.add(variable);
                } else {
                    card.unread(line.place(), card.name() + " of " + variable);
                }
            }
        }
        return List.copyOf(variables);
    }
}

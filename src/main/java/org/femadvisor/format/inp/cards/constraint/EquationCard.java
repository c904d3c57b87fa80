package org.femadvisor.format.inp.cards.constraint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.femadvisor.fem.model.Constraint;
import org.femadvisor.fem.model.Load;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.model.Place;
import org.femadvisor.format.FortranNumbers;
import org.femadvisor.format.inp.draft.CardReader;
import org.femadvisor.format.inp.draft.ModelDraft;
import org.femadvisor.format.inp.draft.Phase;
import org.femadvisor.format.inp.input.CardInput;
import org.femadvisor.format.inp.input.DataLine;

/** *EQUATION. */
public final class EquationCard implements CardReader {

    @Override
    public Phase phase() {
        return Phase.EQUATIONS;
    }

    @Override
    public void read(CardInput card, ModelDraft model) {
        for (int index = 0; card.understood() && index < card.dataLineCount(); ) {
            DataLine head = card.dataLine(index++);
            int count = head.size() == 1 ? head.integer(0, "the number of terms") : -1;
            if (count < 1) {
                card.malformed(head.place(), head.size() + " fields", "a line with the number of terms");
                return;
            }
            List<List<Constraint.Term>> terms = new ArrayList<>();
            while (terms.size() < count
                    && index < card.dataLineCount()
                    && card.dataLine(index).size() > 1) {
                DataLine line = card.dataLine(index++);
                for (int field = 0; field < line.size(); field += 3) {
                    int direction = line.integer(field + 1, "a freedom") - 1;
                    double coefficient = line.number(field + 2);
                    terms.add(Arrays.stream(nodesOfTerm(model, line, field))
                            .mapToObj(node ->
                                    new Constraint.Term(node, direction < 0 ? Load.THERMAL : direction, coefficient))
                            .toList());
                }
            }
            if (terms.size() != count) {
                card.malformed(head.place(), terms.size() + " terms", "as many terms as this line announces");
            } else {
                expand(card, head.place(), terms, model.constraints);
            }
        }
    }

    private static int[] nodesOfTerm(ModelDraft model, DataLine line, int field) {
        if (line.blank(field) || FortranNumbers.whole(line.name(field)) >= 0) {
            return model.nodes.resolve(line, field);
        }
        if (line.card().calculix()) {
            line.reference(field).foreign("node sets in *EQUATION");
        }
        return model.nodes.inOrder(line.reference(field));
    }

    /** Sets in an equation go member by member, and a single node goes with every member. */
    private static void expand(
            CardInput card, Place place, List<List<Constraint.Term>> terms, List<Constraint> constraints) {
        int size = terms.get(0).size();
        if (terms.stream().anyMatch(List::isEmpty)) {
            return;
        }
        if (!terms.stream().allMatch(term -> term.get(0).direction() < Model.FREEDOMS)
                && !terms.stream().allMatch(term -> term.get(0).direction() == Load.THERMAL)) {
            card.unread(place, "an *EQUATION that is neither on displacements alone nor on temperatures alone");
        }
        if (terms.get(0).get(0).coefficient() == 0) {
            card.malformed(place, "a first coefficient of 0", "a first term that it can be solved for");
        }
        if (terms.stream().anyMatch(term -> term.size() != size && term.size() != 1)) {
            card.malformed(place, "sets of unequal size", "sets with as many nodes as the first, or single nodes");
            return;
        }
        for (int member = 0; member < size; member++) {
            int at = member;
            constraints.add(new Constraint.Equation(
                    place,
                    terms.stream().map(term -> term.get(at % term.size())).toList()));
        }
    }
}

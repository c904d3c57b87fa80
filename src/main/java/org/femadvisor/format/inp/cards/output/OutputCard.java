package org.femadvisor.format.inp.cards.output;

import java.util.stream.IntStream;
import org.femadvisor.format.inp.cards.step.StepOption;
import org.femadvisor.format.inp.draft.ModelDraft;
import org.femadvisor.format.inp.input.CardInput;
import org.femadvisor.format.inp.input.DataLine;
import org.femadvisor.format.inp.remarks.Role;

/** A request for output. Even one that the core does not follow may change what CalculiX computes. */
abstract class OutputCard extends StepOption {
    abstract void request(CardInput card, ModelDraft model);

    @Override
    public final Role role() {
        return Role.OUTPUT;
    }

    @Override
    protected final boolean allowedBeforeFirstStep() {
        return true;
    }

    @Override
    protected final void readInStep(CardInput card, ModelDraft model) {
        if (!card.value("FREQUENCY").equals("0") && lists(card, "ENER|ELSE|ELKE|CELS")) {
            model.steps().output().askEnergy();
        }
        request(card, model);
    }

    /** For a card that lists variables of elements. */
    static void noteStress(CardInput card, ModelDraft model) {
        if (lists(card, "S|S\\d\\d|MISES|SINV|SP")) {
            model.steps().output().askStress();
        }
    }

    private static boolean lists(CardInput card, String variables) {
        for (DataLine line : card.dataLines()) {
            if (IntStream.range(0, line.size())
                    .anyMatch(field -> line.name(field).matches(variables))) {
                return true;
            }
        }
        return false;
    }
}

package org.femadvisor.format.inp.draft;

import java.util.List;
import org.femadvisor.fem.model.Procedure;
import org.femadvisor.fem.model.Timing;
import org.femadvisor.format.inp.input.CardInput;
import org.femadvisor.format.inp.input.DataLine;
import org.femadvisor.format.inp.remarks.Role;
import org.jspecify.annotations.Nullable;

/** Reads a step's span of time and its increments, from *STEP and from the first data line of its procedure. */
final class StepTiming {
    private StepTiming() {}

    /** {@code card} is that of the procedure, and null in a step that names none. */
    static Timing read(CardInput step, @Nullable CardInput card, Procedure procedure, double totalTime) {
        boolean sudden =
                procedure.timed() && !(card != null && card.value("APPLICATION").startsWith("Q"));
        boolean ramped = step.choice("AMPLITUDE", sudden ? List.of("STEP", "RAMP") : List.of("RAMP", "STEP"))
                .equals("RAMP");
        int mostIncrements = (int) step.number("INC", 100);
        if (card == null || procedure.modal() || procedure.kind() == Procedure.Kind.OTHER) {
            return Timing.unitPeriod(totalTime, mostIncrements);
        }
        DataLine line = card.dataLine(0);
        double period = line.positiveOr(1, 1);
        double initial = Math.min(period, line.positiveOr(0, period));
        if (line.size() > 2 && line.number(0, 1) == 0) {
            line.commas().noteSplit(0, 4, "increment", Role.NEUTRAL);
        }
        // Abaqus takes fixed increments through a transient that names no allowed change of temperature.
        boolean fixed = card.flag("DIRECT")
                || card.has("DIRECTUSERCONTROL")
                || (card.abaqus() && procedure.transientHeat() && !card.has("DELTMX"));
        if (procedure.pathEnd() == null) {
            line.restWithoutEffect(4, "the fields after the largest increment", "they serve other procedures");
        }
        if (procedure.explicit() && card.calculix() && line.states(2)) {
            card.ineffective(
                    line.place(), "the least increment under " + card.name(), "the core scales no mass to reach it");
        }
        double start = card.number("TOTALTIMEATSTART", totalTime) - (card.has("TIMERESET") ? period : 0);
        double onset = procedure.kind() == Procedure.Kind.STATIC ? Math.min(initial, 0.01 * period) : 0;
        double minimum = Math.min(initial, line.positiveOr(2, 1e-5 * period));
        double maximum = Math.min(period, line.positiveOr(3, period));
        return new Timing(start, period, ramped, onset, initial, minimum, maximum, fixed, mostIncrements);
    }
}

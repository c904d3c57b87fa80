package org.femadvisor.format.inp.cards.step;

import java.util.List;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.model.Procedure;
import org.femadvisor.format.FortranNumbers;
import org.femadvisor.format.inp.draft.ModelDraft;
import org.femadvisor.format.inp.draft.ProcedureReader;
import org.femadvisor.format.inp.input.CardInput;
import org.femadvisor.format.inp.input.DataLine;
import org.femadvisor.format.inp.remarks.Role;
import org.jspecify.annotations.Nullable;

/** A card that says what a step computes. This class reads the parameters that several procedures share. */
abstract class ProcedureCard extends StepOption implements ProcedureReader {
    private static final String OWN_INCREMENTS = "the rules choose the increments";

    /** Called for a card of the kind {@code OTHER}. */
    void noteUnread(CardInput card) {
        card.skip();
    }

    boolean explicit(CardInput card) {
        return false;
    }

    Procedure.@Nullable ModeRange modes(CardInput card) {
        return null;
    }

    @Override
    public final Role role() {
        return Role.PROCEDURE;
    }

    @Override
    protected final void readInStep(CardInput card, ModelDraft model) {
        model.steps().setProcedure(card, this);
    }

    @Override
    public final Procedure procedure(CardInput card, ModelDraft model) {
        card.withoutEffect("the core chooses its own solver", "SOLVER", "EIGENSOLVER", "SIM");
        card.withoutEffect("no later step that run solves reads stored modes", "STORAGE");
        card.withoutEffect("the core scales modes to unit mass", "NORMALIZATION");
        card.withoutEffect("the core has no acoustic elements", "ACOUSTICCOUPLING");
        Procedure.Kind kind = kind(card);
        if (kind == Procedure.Kind.OTHER) {
            noteUnread(card);
        }
        // Artificial damping and path control may hold what the supports do not.
        if (card.has("STABILIZE")) {
            card.unread(card.place(), Role.HOLD, card.name() + ", STABILIZE");
        }
        return new Procedure(
                card.place(),
                card.name(),
                kind,
                explicit(card),
                modes(card),
                card.has("RIKS") ? pathEnd(card, model) : null,
                alpha(card),
                card.number("DELTMX", Double.POSITIVE_INFINITY));
    }

    private static double alpha(CardInput card) {
        card.withoutEffect(
                OWN_INCREMENTS,
                "HAFTOL",
                "HALFINCSCALEFACTOR",
                "NOHAF",
                "IMPACT",
                "INCREMENTATION",
                "ELEMENTBYELEMENT",
                "FIXEDTIMEINCREMENTATION",
                "IMPROVEDDTMETHOD",
                "MXDEM");
        card.withoutEffect("the core always finds the initial accelerations", "INITIAL");
        String application =
                card.choice("APPLICATION", List.of("TRANSIENTFIDELITY", "MODERATEDISSIPATION", "QUASI-STATIC"));
        double alpha = card.number("ALPHA", application.startsWith("T") ? -0.05 : -1.0 / 3);
        if (alpha > 0 || alpha < -0.5) {
            card.malformedParameter("ALPHA", "ALPHA=" + card.value("ALPHA"), "a value from -0.333 to 0");
        }
        return Math.max(-1.0 / 3, Math.min(0, alpha));
    }

    private static Procedure.PathEnd pathEnd(CardInput card, ModelDraft model) {
        DataLine line = card.dataLine(0);
        int[] nodes = line.blank(5) ? new int[0] : model.nodes.resolve(line, 5);
        int direction = nodes.length == 0 ? -1 : endDirection(line, 6);
        return new Procedure.PathEnd(
                line.positiveOr(4, Double.POSITIVE_INFINITY),
                direction < 0 ? -1 : Model.freedom(nodes[0], direction),
                nodes.length == 0 ? 0 : line.number(7));
    }

    /** Counted from 0, or -1. CalculiX passes over the field, and Abaqus has more freedoms than the core. */
    private static int endDirection(DataLine line, int field) {
        CardInput card = line.card();
        int number = FortranNumbers.whole(line.text(field));
        String feature = card.name() + ", RIKS with an end on freedom " + number;
        if (card.calculix() && (number == 0 || number > Model.FREEDOMS)) {
            card.ineffective(line.place(), feature, "a path can only end on a freedom from 1 to 6");
            return -1;
        }
        if (number > Model.FREEDOMS) {
            card.unread(line.place(), feature);
            return -1;
        }
        return line.freedom(field);
    }
}

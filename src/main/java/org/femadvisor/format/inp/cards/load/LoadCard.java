package org.femadvisor.format.inp.cards.load;

import org.femadvisor.fem.model.Amplitude;
import org.femadvisor.format.FortranNumbers;
import org.femadvisor.format.inp.cards.step.StepOption;
import org.femadvisor.format.inp.draft.Amplitudes;
import org.femadvisor.format.inp.draft.ModelDraft;
import org.femadvisor.format.inp.history.LoadHistory;
import org.femadvisor.format.inp.history.LoadKind;
import org.femadvisor.format.inp.input.CardInput;
import org.femadvisor.format.inp.input.DataLine;
import org.femadvisor.format.inp.input.Reference;
import org.femadvisor.format.inp.syntax.Card;
import org.jspecify.annotations.Nullable;

/** A card of supports or loads, which go into the history that carries them from step to step. */
abstract class LoadCard extends StepOption {
    private final LoadKind kind;

    LoadCard(LoadKind kind) {
        this.kind = kind;
    }

    abstract void readLine(DataLine line, LoadContext context);

    /** Takes in the parameters that hold for all lines, other than OP and the amplitude. */
    void readParameters(CardInput card) {}

    /** Which of several amplitudes with one name holds. */
    @Nullable
    Amplitude amplitude(Amplitudes amplitudes, Reference name) {
        return amplitudes.last(name);
    }

    @Override
    protected final void readInStep(CardInput card, ModelDraft model) {
        LoadHistory history = model.steps().inheritance().open(card, kind);
        Amplitude amplitude = amplitude(model.amplitudes, card.reference("AMPLITUDE"));
        if (amplitude != null) {
            amplitude = new Amplitude(
                    amplitude.points(), amplitude.totalTime(), amplitude.smooth(), card.number("TIMEDELAY", 0));
        }
        readParameters(card);
        LoadContext context = new LoadContext(card, model, history, amplitude);
        for (DataLine line : card.dataLines()) {
            readLine(line, context);
            String target = Card.canonical(line.peek(0));
            if (namesSet(target, card, model)) {
                model.steps().nameTarget(line.place(), target);
            }
        }
    }

    /** Whether a name is that of a set or surface. A number is not, and neither is an instance's number like PART-1.17. */
    private static boolean namesSet(String name, CardInput card, ModelDraft model) {
        return FortranNumbers.whole(name) < 0
                && (model.nodes.sets().peek(card, name) != null
                        || model.elements.sets().peek(card, name) != null
                        || model.surfaces.peek(card, name) != null);
    }
}

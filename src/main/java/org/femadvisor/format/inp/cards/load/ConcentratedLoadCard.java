package org.femadvisor.format.inp.cards.load;

import java.util.Arrays;
import org.femadvisor.fem.model.Amplitude;
import org.femadvisor.fem.model.Load;
import org.femadvisor.fem.model.Magnitude;
import org.femadvisor.fem.model.Place;
import org.femadvisor.format.FortranNumbers;
import org.femadvisor.format.inp.draft.Amplitudes;
import org.femadvisor.format.inp.draft.ModelDraft;
import org.femadvisor.format.inp.history.LoadHistory;
import org.femadvisor.format.inp.history.LoadKind;
import org.femadvisor.format.inp.input.CardInput;
import org.femadvisor.format.inp.input.DataLine;
import org.femadvisor.format.inp.input.Reference;
import org.jspecify.annotations.Nullable;

/** *CLOAD. */
public final class ConcentratedLoadCard extends LoadCard {
    public ConcentratedLoadCard() {
        super(LoadKind.FORCE);
    }

    @Override
    @Nullable
    Amplitude amplitude(Amplitudes amplitudes, Reference name) {
        return amplitudes.first(name);
    }

    @Override
    void readLine(DataLine line, LoadContext context) {
        CardInput card = context.card();
        ModelDraft model = context.model();
        int[] nodes = model.nodes.loaded(line);
        int direction = line.freedom(1);
        Magnitude value = context.magnitude(line.number(2));
        line.atMost(3, 2);
        Place place = line.place();
        if (card.calculix()
                && FortranNumbers.whole(line.name(0)) < 0
                && Arrays.stream(nodes).anyMatch(model.distributingNodes::get)) {
            card.convention(place, "coupling-loaded-by-set", line.name(0));
        }
        for (int i = 0; i < nodes.length && direction >= 0; i++) {
            context.history()
                    .state(LoadHistory.key(nodes[i], direction), new Load.Force(place, nodes[i], direction, value));
        }
    }
}

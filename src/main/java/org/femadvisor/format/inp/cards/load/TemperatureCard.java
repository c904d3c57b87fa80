package org.femadvisor.format.inp.cards.load;

import java.util.Arrays;
import org.femadvisor.fem.model.Load;
import org.femadvisor.fem.model.Magnitude;
import org.femadvisor.fem.model.Place;
import org.femadvisor.format.inp.draft.ModelDraft;
import org.femadvisor.format.inp.history.LoadKind;
import org.femadvisor.format.inp.input.DataLine;
import org.femadvisor.format.inp.remarks.Role;

/** *TEMPERATURE. */
public final class TemperatureCard extends LoadCard {
    public TemperatureCard() {
        super(LoadKind.TEMPERATURE);
    }

    @Override
    void readLine(DataLine line, LoadContext context) {
        Magnitude value = context.magnitude(line.number(1, 0));
        int[] nodes = context.model().nodes.resolve(line, 0);
        refuseGradient(context.model(), line, nodes, Role.LOAD);
        Place place = line.place();
        for (int node : nodes) {
            context.history().state("" + node, new Load.Temperature(place, node, value));
        }
    }

    /** Further fields after a temperature are a gradient through a beam or shell. On a solid they may be a decimal comma. */
    static void refuseGradient(ModelDraft model, DataLine line, int[] nodes, Role lostBySplit) {
        if (Arrays.stream(nodes).noneMatch(model.thinNodes::get)) {
            line.commas().noteSplit(1, 2, "surplus", lostBySplit);
        } else if (line.states(2) || line.states(3)) {
            line.card().unread(line.place(), "a temperature gradient");
        }
    }
}

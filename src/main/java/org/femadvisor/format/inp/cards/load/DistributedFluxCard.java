package org.femadvisor.format.inp.cards.load;

import java.util.List;
import org.femadvisor.fem.mesh.Face;
import org.femadvisor.fem.model.Load;
import org.femadvisor.fem.model.Magnitude;
import org.femadvisor.format.inp.history.LoadKind;
import org.femadvisor.format.inp.input.DataLine;

/** *DFLUX and *DSFLUX. With the label BF, the heat enters the elements through their volume. */
public final class DistributedFluxCard extends HeatFlowCard {
    /** Whether the card is *DFLUX. CalculiX applies that to a face as often as a surface lists it. */
    private final boolean repeatsCount;

    public DistributedFluxCard(LoadKind kind) {
        super(kind, "S", "S2 or BF");
        repeatsCount = kind.equals(LoadKind.DISTRIBUTED_FLUX);
    }

    @Override
    void readLine(DataLine line, LoadContext context) {
        if (!line.name(1).equals("BF")) {
            super.readLine(line, context);
            return;
        }
        Magnitude value = context.magnitude(line.number(2));
        for (int element : context.model().elements.loaded(line)) {
            context.history()
                    .state("" + element, new Load.Heat(line.place(), Load.Way.BODY, element, null, value, value));
        }
    }

    @Override
    void readFaces(DataLine line, String side, LoadContext context) {
        Magnitude value = context.magnitude(line.number(2, 0));
        Magnitude noCoefficient = new Magnitude(0, 0, null);
        for (Face face : faces(line, side, context)) {
            context.history()
                    .state(
                            face.toString(),
                            new Load.Heat(line.place(), Load.Way.FLUX, face.element(), face, value, noCoefficient));
        }
    }

    private List<Face> faces(DataLine line, String side, LoadContext context) {
        if (!side.isEmpty()) {
            return sides(line, side, context.model().elements.loaded(line), context.model().mesh);
        }
        return repeatsCount ? context.loadedFaces(line) : context.surface(line).faces();
    }
}

package org.femadvisor.format.inp.cards.constraint;

import java.util.List;
import org.femadvisor.format.inp.draft.CardQueue;
import org.femadvisor.format.inp.draft.CardReader;
import org.femadvisor.format.inp.draft.ModelDraft;
import org.femadvisor.format.inp.draft.Phase;
import org.femadvisor.format.inp.draft.Surface;
import org.femadvisor.format.inp.input.CardInput;

/** *COUPLING, with the card after it that gives its type. */
public final class CouplingCard implements CardReader {

    @Override
    public Phase phase() {
        return Phase.COUPLINGS;
    }

    @Override
    public void read(CardInput card, ModelDraft model) {
        card.labels("CONSTRAINTNAME");
        card.required("REFNODE");
        int reference = model.node(card, "REFNODE");
        Surface surface = model.surface(card.requiredReference("SURFACE"));
        CardQueue.Option<CouplingType> type =
                model.cards.takeNext(CouplingType.class).orElse(null);
        if (type == null) {
            card.malformed(card.place(), "no kind of coupling", "*KINEMATIC or *DISTRIBUTING on the next line");
            return;
        }
        CardInput option = type.card();
        int freedoms = FreedomBits.listed(
                option, /* mayDescend= */ option.calculix() && type.reader() instanceof DistributingCard);
        option.choice("WEIGHTINGMETHOD", List.of("UNIFORM"), "LINEAR", "QUADRATIC", "CUBIC");
        option.withoutEffect(
                "the reference node follows the mean motion of the faces", "COUPLING", "ROTATIONALCOUPLING");
        if (model.orientation(card) != null && (card.calculix() || type.reader().dependsOnAxes(freedoms))) {
            card.unread(card.place(), "*COUPLING, ORIENTATION");
        }
        if (reference >= 0 && surface.nodes().length > 0) {
            model.constraints.add(type.reader()
                    .constraint(new CouplingType.Coupling(card, reference, surface, freedoms), option, model));
        }
    }
}

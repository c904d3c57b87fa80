package org.femadvisor.format.inp.cards.contact;

import org.femadvisor.fem.model.Interaction;
import org.femadvisor.format.inp.draft.CardQueue;
import org.femadvisor.format.inp.draft.CardReader;
import org.femadvisor.format.inp.draft.ModelDraft;
import org.femadvisor.format.inp.draft.Phase;
import org.femadvisor.format.inp.input.CardInput;
import org.femadvisor.format.inp.remarks.Role;

/** *SURFACE INTERACTION, with the options that follow it directly. */
public final class SurfaceInteractionCard implements CardReader {

    @Override
    public Phase phase() {
        return Phase.INTERACTIONS;
    }

    @Override
    public void read(CardInput card, ModelDraft model) {
        if (card.dataLine(0).number(0, 1) != 1) {
            card.dataLine(0).withoutEffect(0, "the thickness", "the faces take that of their elements");
        }
        Interaction interaction = Interaction.hard(card.place());
        for (CardQueue.Option<InteractionOption> option :
                model.cards.takeOptions(InteractionOption.class, next -> next.role() == Role.INTERACTION)) {
            interaction = option.reader().change(interaction, option.card());
        }
        model.interactions.defineOnce(card, card.required("NAME"), interaction);
    }
}

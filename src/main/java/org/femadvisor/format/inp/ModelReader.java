package org.femadvisor.format.inp;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.Stream;
import org.femadvisor.fem.model.Model;
import org.femadvisor.format.inp.cards.CardRegistry;
import org.femadvisor.format.inp.cards.deck.InstanceCard;
import org.femadvisor.format.inp.cards.step.EndStepCard;
import org.femadvisor.format.inp.dialect.Dialect;
import org.femadvisor.format.inp.dialect.Keyword;
import org.femadvisor.format.inp.draft.CardReader;
import org.femadvisor.format.inp.draft.ModelDraft;
import org.femadvisor.format.inp.draft.Phase;
import org.femadvisor.format.inp.input.CardInput;
import org.femadvisor.format.inp.input.Recognition;
import org.femadvisor.format.inp.remarks.Flaw;
import org.femadvisor.format.inp.remarks.Remarks;
import org.femadvisor.format.inp.remarks.Role;
import org.femadvisor.format.inp.syntax.Card;
import org.femadvisor.format.inp.syntax.Deck;

/** Turns cards into a model. It reads them phase by phase, so that a name may be used above its definition. */
final class ModelReader {
    private final Deck deck;
    private final Dialect dialect;
    private final CardRegistry registry;
    private final Remarks remarks = new Remarks();

    ModelReader(Deck deck, Dialect dialect, CardRegistry registry) {
        this.deck = deck;
        this.dialect = dialect;
        this.registry = registry;
    }

    Reading read() {
        List<CardInput> written = recognise();
        ModelDraft draft = new ModelDraft(
                dialect, written.stream().anyMatch(card -> registry.readerOf(card) instanceof InstanceCard));
        List<CardInput> cards = assemble(written, draft);
        cards.forEach(card -> draft.cards.add(card, registry.readerOf(card)));
        refuseLateModelData(cards);
        EnumSet.range(Phase.NODES, Phase.STEPS).forEach(phase -> draft.cards.read(phase, draft));
        Model model = draft.build();
        draft.cards.read(Phase.LEFTOVERS, draft);
        cards.forEach(CardInput::close);
        CommentedKeywords.note(deck, registry, remarks);
        List<Flaw> flaws =
                Stream.concat(deck.flaws().stream(), remarks.flaws().stream()).toList();
        return new Reading(
                deck,
                dialect,
                model,
                flaws,
                remarks.unread(),
                remarks.ineffective(),
                remarks.conventions(),
                draft.movedByTies,
                new CardIndex(cards, draft));
    }

    private List<CardInput> recognise() {
        Recognition recognition = new Recognition(dialect, remarks);
        List<CardInput> cards = new ArrayList<>();
        for (Card card : deck.cards()) {
            Keyword keyword = registry.keyword(card.keyword());
            if (keyword != null) {
                cards.add(recognition.of(card, keyword));
            } else {
                recognition
                        .ofUnknown(card, registry.nearestKeyword(card.keyword()))
                        .ifPresent(cards::add);
            }
        }
        return cards;
    }

    /** Reads the cards of parts and instances, and returns all others, once for each instance that has them. */
    private List<CardInput> assemble(List<CardInput> written, ModelDraft draft) {
        for (CardInput card : written) {
            CardReader reader = registry.readerOf(card);
            if (reader.phase() == Phase.ASSEMBLY) {
                reader.read(card, draft);
                card.close();
            } else {
                draft.assembly.add(card);
            }
        }
        return draft.assembly.cards();
    }

    /** The core has one model for all steps. Abaqus lets a later step bring contact pairs and the like. */
    private void refuseLateModelData(List<CardInput> cards) {
        cards.stream()
                .dropWhile(card -> !(registry.readerOf(card) instanceof EndStepCard))
                .filter(card -> card.abaqus()
                        && card.role() == Role.HOLD
                        && registry.readerOf(card).phase() != Phase.STEPS)
                .forEach(card -> card.unread(card.place(), card.name() + " after the first step"));
    }
}

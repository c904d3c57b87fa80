package org.femadvisor.format.inp;

import java.util.List;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.format.inp.draft.LabelsAndSets;
import org.femadvisor.format.inp.draft.ModelDraft;
import org.femadvisor.format.inp.input.CardInput;
import org.femadvisor.format.inp.input.Reference;
import org.femadvisor.format.inp.input.Scope;
import org.femadvisor.format.inp.syntax.Card;

/** For those who edit a deck: its cards in their scopes, and what the names in them stand for. */
public final class CardIndex {
    private final List<CardInput> cards;
    private final LabelsAndSets nodes;
    private final LabelsAndSets elements;

    CardIndex(List<CardInput> cards, ModelDraft model) {
        this.cards = cards;
        nodes = model.nodes;
        elements = model.elements;
    }

    /** A card as one instance, or the model, sees it. A part's card occurs once for each instance. */
    public final class Use {
        private final CardInput card;

        private Use(CardInput card) {
            this.card = card;
        }

        public Card card() {
            return card.written();
        }

        /** Empty, or the instance's name with a full stop. */
        public String prefix() {
            return card.scope().prefix();
        }

        public String value(String parameter) {
            return card.value(parameter);
        }

        /** The nodes that a number or set name stands for here. */
        public int[] nodes(String name) {
            return nodes.resolve(Reference.unwritten(card, Card.canonical(name)));
        }

        public int[] elements(String name) {
            return elements.resolve(Reference.unwritten(card, Card.canonical(name)));
        }

        /** A point of the model in the coordinates of this card. */
        public Vec3 local(Vec3 point) {
            Scope scope = card.scope();
            return point.minus(scope.pivot())
                    .rotated(scope.rotation().times(-1))
                    .plus(scope.pivot())
                    .minus(scope.shift());
        }
    }

    /** The uses of some canonical keywords, in deck order. */
    public List<Use> uses(String... keywords) {
        return cards.stream()
                .filter(card -> List.of(keywords).contains(card.id()))
                .map(Use::new)
                .toList();
    }
}

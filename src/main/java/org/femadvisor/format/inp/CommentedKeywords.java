package org.femadvisor.format.inp;

import java.util.function.UnaryOperator;
import org.femadvisor.fem.model.Place;
import org.femadvisor.format.inp.cards.CardRegistry;
import org.femadvisor.format.inp.dialect.Keyword;
import org.femadvisor.format.inp.remarks.Flaw;
import org.femadvisor.format.inp.remarks.Remarks;
import org.femadvisor.format.inp.remarks.Role;
import org.femadvisor.format.inp.syntax.Card;
import org.femadvisor.format.inp.syntax.Deck;

/** A keyword with two stars is a comment, and leaves its data lines to the card before. */
final class CommentedKeywords {
    private CommentedKeywords() {}

    static void note(Deck deck, CardRegistry registry, Remarks remarks) {
        UnaryOperator<Place> cardOf = deck.comments().isEmpty() ? UnaryOperator.identity() : deck.cardFinder();
        for (Deck.Comment comment : deck.comments()) {
            String name = Card.canonical(comment.text().split(",", 2)[0]).replace("*", "");
            Keyword keyword = registry.keyword(name);
            Place card = cardOf.apply(comment.subject());
            if (keyword != null
                    && !deck.textAt(comment.place()).startsWith("** ")
                    && !card.equals(comment.subject())
                    && comment.subject().line() == comment.place().line() + 1
                    && !Card.canonical(deck.textAt(card)).startsWith("*" + name)
                    && (!comment.text().contains(",") || comment.text().contains("="))) {
                remarks.add(
                        new Flaw(
                                Flaw.Kind.MISPLACED,
                                comment.place(),
                                Role.DECK,
                                keyword.name(),
                                "in a comment, so its data lines fall to the card before",
                                "write it with one star, or comment out its data lines too"),
                        comment.place().toString());
            }
        }
    }
}

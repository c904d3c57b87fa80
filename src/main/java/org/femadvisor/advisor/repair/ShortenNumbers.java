package org.femadvisor.advisor.repair;

import org.femadvisor.advisor.fact.Remedy;
import org.femadvisor.format.FortranNumbers;
import org.femadvisor.format.inp.syntax.Line;

/** Rounds each number that is longer than CalculiX reads. */
final class ShortenNumbers implements Repair {
    private static final int FIELD_WIDTH = 20;

    @Override
    public String describe(Remedy remedy) {
        return "shortening the numbers";
    }

    @Override
    public void edit(Remedy remedy, DeckEditor deck) {
        deck.reading().deck().cards().stream()
                .filter(card -> !card.keyword().equals("HEADING"))
                .flatMap(card -> card.data().stream())
                .forEach(line -> shorten(deck.edits(), line));
    }

    private static void shorten(Edits edits, Line line) {
        line.fields().stream()
                .filter(field -> field.length() > FIELD_WIDTH && Double.isFinite(FortranNumbers.real(field)))
                .forEach(field ->
                        edits.change(line, text -> text.replace(field, Edits.number(FortranNumbers.real(field)))));
    }
}

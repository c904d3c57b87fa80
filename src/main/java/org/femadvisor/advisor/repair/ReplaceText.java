package org.femadvisor.advisor.repair;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.femadvisor.advisor.fact.Remedy;

/** Writes the argument for the target on the remedy's line, where that is a whole name, field or pair of fields. */
final class ReplaceText implements Repair {
    @Override
    public String describe(Remedy remedy) {
        return "writing " + remedy.argument() + " for " + remedy.target();
    }

    @Override
    public void edit(Remedy remedy, DeckEditor deck) {
        Pattern word = Pattern.compile("(?i)(?<=^|[,=\"])(\\s*)"
                + remedy.target()
                        .chars()
                        .mapToObj(c -> Pattern.quote(Character.toString(c)))
                        .collect(Collectors.joining(" *"))
                + "(?=\\s*(?:$|[,=\"]))");
        deck.reading().deck().cards().stream()
                .flatMap(card -> Stream.concat(Stream.of(card.line()), card.data().stream()))
                .filter(line -> line.place().equals(remedy.place()))
                .forEach(line -> deck.edits()
                        .change(
                                line,
                                text -> word.matcher(text)
                                        .replaceAll("$1" + Matcher.quoteReplacement(remedy.argument()))));
    }
}

package org.femadvisor.advisor.inspection;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.femadvisor.advisor.fact.Fact;
import org.femadvisor.advisor.fact.FileForm;
import org.femadvisor.advisor.fact.ForeignFeature;
import org.femadvisor.advisor.fact.IneffectiveInput;
import org.femadvisor.advisor.fact.LongNumber;
import org.femadvisor.advisor.fact.MalformedData;
import org.femadvisor.advisor.fact.MisplacedCard;
import org.femadvisor.advisor.fact.Overview;
import org.femadvisor.advisor.fact.Redefinition;
import org.femadvisor.advisor.fact.SplitNumber;
import org.femadvisor.advisor.fact.UndefinedName;
import org.femadvisor.advisor.fact.UnknownWord;
import org.femadvisor.advisor.fact.UnreadFeature;
import org.femadvisor.advisor.fact.Words;
import org.femadvisor.fem.mesh.Mesh;
import org.femadvisor.fem.model.Constraint;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.model.Place;
import org.femadvisor.format.FortranNumbers;
import org.femadvisor.format.Span;
import org.femadvisor.format.inp.Reading;
import org.femadvisor.format.inp.remarks.Flaw;
import org.femadvisor.format.inp.remarks.Role;

/** What the reader noticed. */
public final class DeckFacts {
    /** A file of another format has a flaw on every line, and a thousand tell as much as a million. */
    private static final int MOST_FLAWS = 1000;

    private DeckFacts() {}

    static List<Fact> of(Reading reading) {
        Model model = reading.model();
        Mesh mesh = model.mesh();
        List<Fact> facts = new ArrayList<>();
        facts.add(new Overview(
                reading.deck().files().get(0).place(1),
                reading.dialect().id(),
                reading.dialect().title(),
                mesh.nodeCount(),
                mesh.elementCount(),
                model.sections().size(),
                model.steps().size(),
                model.constraints(Constraint.Contact.class).size(),
                2 * mesh.radius(IntStream.range(0, mesh.nodeCount()).toArray())));
        reading.flaws().stream().limit(MOST_FLAWS).forEach(flaw -> facts.add(fact(flaw)));
        reading.unread()
                .forEach(unread ->
                        facts.add(new UnreadFeature(unread.place(), Words.id(unread.role()), unread.feature())));
        reading.ineffective()
                .forEach(input -> facts.add(new IneffectiveInput(input.place(), input.feature(), input.reason())));
        facts.addAll(OddCharacters.of(reading));
        facts.addAll(ConventionFacts.of(reading));
        return facts;
    }

    /** For the facts that stem from a flaw in one field or parameter, its columns. */
    public static Map<Fact, Span> spans(Reading reading) {
        Map<Fact, Span> spans = new HashMap<>();
        reading.flaws().stream()
                .limit(MOST_FLAWS)
                .filter(flaw -> flaw.span() != null)
                .forEach(flaw -> spans.putIfAbsent(fact(flaw), flaw.span()));
        return spans;
    }

    private static Fact fact(Flaw flaw) {
        Place place = flaw.place();
        String loses = Words.id(flaw.loses());
        String found = flaw.found().length() > 100 ? flaw.found().substring(0, 100) + "..." : flaw.found();
        return switch (flaw.kind()) {
            case UNKNOWN_KEYWORD, UNKNOWN_PARAMETER, UNKNOWN_VALUE ->
                new UnknownWord(
                        place,
                        Words.id(flaw.kind()).substring("unknown-".length()),
                        flaw.subject(),
                        found,
                        flaw.expected(),
                        loses,
                        flaw.count());
            case UNDEFINED -> new UndefinedName(place, flaw.subject(), found, flaw.expected(), "", loses, flaw.count());
            case MISTAKEN -> new UndefinedName(place, flaw.subject(), found, "", flaw.expected(), loses, flaw.count());
            case MALFORMED -> new MalformedData(place, flaw.subject(), found, flaw.expected(), loses, flaw.count());
            case MISPLACED -> new MisplacedCard(place, flaw.subject(), found, flaw.expected(), loses, flaw.count());
            case REDEFINED -> new Redefinition(place, flaw.subject(), found, loses, flaw.count());
            case FOREIGN -> new ForeignFeature(place, found, flaw.loses() == Role.OUTPUT);
            case FILE_FORM -> new FileForm(place, flaw.subject(), found, flaw.count());
            case LONG_NUMBER -> {
                double cut = Double.parseDouble(flaw.expected());
                double change = Math.abs(cut / FortranNumbers.real(flaw.found()) - 1);
                yield new LongNumber(
                        place,
                        flaw.subject(),
                        found,
                        cut,
                        Double.isNaN(change) ? Double.POSITIVE_INFINITY : change,
                        flaw.count());
            }
            case SPLIT_NUMBER ->
                new SplitNumber(
                        place,
                        flaw.subject(),
                        found,
                        flaw.expected(),
                        found.matches("[-+]?0,.*"),
                        found.matches(".*,(0.+|.*[EeDd].*)"),
                        loses,
                        flaw.count());
        };
    }
}

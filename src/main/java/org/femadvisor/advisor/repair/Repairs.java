package org.femadvisor.advisor.repair;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.femadvisor.advisor.fact.Remedy;
import org.femadvisor.advisor.inspection.DuplicateFacts;
import org.femadvisor.advisor.inspection.JointFacts;
import org.femadvisor.advisor.inspection.Normals;
import org.femadvisor.advisor.inspection.Regions;
import org.femadvisor.advisor.inspection.ShapeFacts;
import org.femadvisor.fem.mesh.Adjacency;
import org.femadvisor.fem.mesh.ElementType;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.model.Place;
import org.femadvisor.fem.model.Procedure;
import org.femadvisor.fem.model.Step;
import org.femadvisor.fem.model.Timing;
import org.femadvisor.format.Refusal;
import org.femadvisor.format.inp.Card;
import org.femadvisor.format.inp.Flaw;
import org.femadvisor.format.inp.Line;
import org.femadvisor.format.inp.Reading;
import org.femadvisor.format.inp.Vocabulary;

/** Carries out one remedy on a deck in memory. */
public final class Repairs {
    private final Reading reading;
    private final Regions regions;
    private final Edits edits;

    private Repairs(Reading reading, Regions regions) {
        this.reading = reading;
        this.regions = regions;
        edits = new Edits(reading.deck());
    }

    /**
     * The edited deck, read again in the same dialect.
     *
     * @throws Refusal if the remedy cannot be carried out here
     */
    public static Reading apply(Remedy remedy, Reading reading, Regions regions) {
        Repairs repairs = new Repairs(reading, regions);
        repairs.edit(remedy.action(), remedy.target(), remedy.argument(), remedy.place());
        if (repairs.edits.isEmpty()) {
            throw new Refusal("no line was found to change");
        }
        return Reading.of(repairs.edits.apply(), reading.dialect());
    }

    private void edit(String action, String target, String argument, Place place) {
        Model model = reading.model();
        switch (action) {
            case "retype" -> retype(region(target), argument);
            case "mirror" ->
                new MeshRepairs(reading, edits).mirror(ShapeFacts.withFault(reading, region(target), "mirrored"));
            case "reorder" ->
                new MeshRepairs(reading, edits)
                        .reorder(
                                ShapeFacts.withFault(reading, region(target), argument),
                                IntStream.concat(
                                                IntStream.range(
                                                        0,
                                                        region(target)
                                                                .type()
                                                                .shape()
                                                                .cornerCount()),
                                                Arrays.stream(argument.split(" "))
                                                        .mapToInt(position -> Integer.parseInt(position) - 1))
                                        .toArray());
            case "flip" ->
                new MeshRepairs(reading, edits)
                        .mirror(new Normals(model, new Adjacency(model.mesh())).flipped(region(target)));
            case "drop" -> new MeshRepairs(reading, edits).drop(region(target).elements());
            case "drop-duplicates" -> new MeshRepairs(reading, edits).drop(DuplicateFacts.copies(model, regions));
            case "merge-nodes" -> new MeshRepairs(reading, edits).merge(JointFacts.coincidentNodes(model, regions));
            case "nlgeom" -> nonlinearGeometry(Integer.parseInt(target));
            case "increments" -> increments(model.steps().get(Integer.parseInt(target) - 1), argument);
            case "shorten" ->
                reading.deck().cards().stream()
                        .filter(card -> !card.keyword().equals("HEADING"))
                        .flatMap(card -> card.data().stream())
                        .forEach(this::shorten);
            case "replace" -> replace(target, argument, place);
            default -> throw new Refusal("there is no repair called " + action);
        }
    }

    private Regions.Members region(String name) {
        return regions.named(name).orElseThrow(() -> new Refusal("there is no region " + name));
    }

    private void retype(Regions.Members region, String name) {
        ElementType type = Vocabulary.get()
                .element(name, reading.dialect())
                .orElseThrow(() -> new Refusal(reading.dialect().title() + " has no element " + name));
        if (type.shape() == region.type().shape()) {
            new MeshRepairs(reading, edits).retype(region.elements(), name);
        } else {
            new OrderRaising(reading, edits).to(type);
        }
    }

    private Card card(Place place) {
        return reading.deck().cards().stream()
                .filter(card -> card.place().equals(place))
                .findFirst()
                .orElseThrow();
    }

    private void nonlinearGeometry(int from) {
        for (Step step : reading.model().steps()) {
            if (step.number() >= from && !step.perturbation() && !step.finite()) {
                edits.setParameter(card(step.place()), "NLGEOM", "");
                // Without this line a solver would try the whole load at once.
                if (step.procedure().kind() == Procedure.Kind.STATIC
                        && card(step.procedure().place()).data().isEmpty()) {
                    edits.append(card(step.procedure().place()), List.of("0.1, 1"));
                }
            }
        }
    }

    /** The argument is "cut" to allow cutbacks, or the number of increments to allow. */
    private void increments(Step step, String argument) {
        if (!argument.equals("cut")) {
            edits.setParameter(card(step.place()), "INC", argument);
            return;
        }
        Card card = card(step.procedure().place());
        Timing timing = step.timing();
        List<String> controls = List.of(DoubleStream.of(
                        Math.min(timing.initial(), 0.1 * timing.period()),
                        timing.period(),
                        1e-5 * timing.period(),
                        timing.maximum())
                .mapToObj(Edits::number)
                .collect(Collectors.joining(", ")));
        edits.change(card.line(), line -> line.replaceFirst("(?i),\\s*DIRECT[^,]*", ""));
        if (card.data().isEmpty()) {
            edits.append(card, controls);
        } else {
            edits.replace(card.data().get(0), controls);
        }
    }

    private void shorten(Line line) {
        line.fields().stream()
                .filter(field -> field.length() > 20 && Double.isFinite(Flaw.number(field)))
                .forEach(field -> edits.change(line, text -> text.replace(field, Edits.number(Flaw.number(field)))));
    }

    /** Replaces a whole word or field: a name wherever it is used, and a pair of numbers on its own line. */
    private void replace(String wrong, String right, Place place) {
        Pattern word = Pattern.compile("(?i)(?<=^|[,=\"])(\\s*)"
                + wrong.chars()
                        .mapToObj(c -> Pattern.quote(Character.toString(c)))
                        .collect(Collectors.joining(" *")) + "(?=\\s*(?:$|[,=\"]))");
        reading.deck().cards().stream()
                .flatMap(card -> Stream.concat(Stream.of(card.line()), card.data().stream()))
                .filter(line -> line.place().equals(place))
                .forEach(line -> edits.change(
                        line, text -> word.matcher(text).replaceAll("$1" + Matcher.quoteReplacement(right))));
    }
}

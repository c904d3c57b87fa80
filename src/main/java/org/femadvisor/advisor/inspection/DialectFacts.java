package org.femadvisor.advisor.inspection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.femadvisor.advisor.fact.DialectDifference;
import org.femadvisor.advisor.fact.DialectSign;
import org.femadvisor.advisor.fact.Fact;
import org.femadvisor.advisor.fact.Words;
import org.femadvisor.fem.algebra.Dense;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.assembly.AppliedLoads;
import org.femadvisor.fem.model.Load;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.model.Procedure;
import org.femadvisor.fem.model.Section;
import org.femadvisor.fem.model.Step;
import org.femadvisor.format.inp.Reading;
import org.femadvisor.format.inp.dialect.DialectSigns;
import org.femadvisor.format.inp.syntax.Deck;

/** The signs of a deck's dialect, and what depends on it. */
public final class DialectFacts {
    private DialectFacts() {}

    public static List<Fact> signs(Deck deck) {
        return DialectSigns.of(deck).stream()
                .<Fact>map(sign ->
                        new DialectSign(sign.place(), sign.dialect().id(), Words.id(sign.kind()), sign.feature()))
                .toList();
    }

    /** Reads the deck again in the other dialect, and compares the two models. */
    public static List<Fact> differences(Reading reading) {
        Model own = reading.model();
        Model other = Reading.of(reading.deck(), reading.dialect().other()).model();
        Map<String, Function<Model, List<String>>> aspects = new LinkedHashMap<>();
        aspects.put("the formulation of its elements", DialectFacts::formulations);
        aspects.put("its sections", DialectFacts::sections);
        aspects.put("its materials", DialectFacts::materials);
        aspects.put(
                "its ties and contact pairs",
                model -> model.constraints().stream()
                        .map(constraint -> "" + constraint.members().count())
                        .toList());
        aspects.put(
                "what its steps start from",
                model -> model.steps().stream().map(DialectFacts::start).toList());
        aspects.put(
                "the supports and loads of its steps",
                model -> model.steps().stream().map(step -> loads(model, step)).toList());
        List<Fact> facts = new ArrayList<>();
        aspects.forEach((subject, aspect) -> {
            if (!aspect.apply(own).equals(aspect.apply(other))) {
                facts.add(new DialectDifference(subject, false));
            }
        });
        if (own.steps().stream().anyMatch(step -> printsLoadedReactions(own, step))) {
            facts.add(new DialectDifference("whether the printed RF holds the loads", true));
        }
        return facts;
    }

    private static List<String> formulations(Model model) {
        return IntStream.range(0, model.mesh().elementCount())
                .mapToObj(element -> model.mesh().type(element).formulation().name())
                .distinct()
                .toList();
    }

    private static List<String> sections(Model model) {
        return model.sections().stream()
                .map(section -> section.measure() + " " + section.orientation())
                .toList();
    }

    private static List<String> materials(Model model) {
        return model.sections().stream()
                .flatMap(Section::materials)
                .flatMap(material -> Stream.of(
                        material.hyperelasticity() == null
                                ? null
                                : material.hyperelasticity().constants(),
                        material.expansion() == null
                                ? null
                                : material.expansion().coefficients(),
                        material.thermal().conductivity()))
                .map(table -> table == null ? "" : Arrays.deepToString(table.rows()))
                .toList();
    }

    /** Before the first step there is no state to start from. */
    private static String start(Step step) {
        return step.number() == 1 && step.perturbation() ? "" : step.base() + " " + step.finite();
    }

    /** A fingerprint of what acts at the end of a step. */
    private static String loads(Model model, Step step) {
        boolean loaded = step.procedure().mechanical() && step.procedure().kind() != Procedure.Kind.FREQUENCY;
        double[] forces = loaded ? AppliedLoads.atEnd(model, step) : new double[0];
        double others = step.loads().stream()
                .filter(load -> !step.procedure().modal()
                        && (load instanceof Load.Support
                                || load instanceof Load.Temperature
                                || load instanceof Load.Heat))
                .mapToDouble(step::finalValue)
                .sum();
        return step.loads(Load.Support.class).size() + " " + Words.digits(Vectors.norm(forces), 6) + " "
                + Words.digits(others, 6);
    }

    private static boolean printsLoadedReactions(Model model, Step step) {
        int[] printed = step.printouts().stream()
                .filter(printout -> printout.variables().contains("RF"))
                .flatMapToInt(printout -> Arrays.stream(printout.members()))
                .toArray();
        double[] forces = printed.length == 0 ? new double[0] : AppliedLoads.atEnd(model, step);
        return Vectors.largest(Dense.gather(forces, Model.translations(printed))) > 0;
    }
}

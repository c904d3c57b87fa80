package org.femadvisor.advisor.inspection;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.femadvisor.advisor.fact.ConventionMeasure;
import org.femadvisor.advisor.fact.Fact;
import org.femadvisor.advisor.fact.SolverConvention;
import org.femadvisor.fem.model.Place;
import org.femadvisor.fem.model.Step;
import org.femadvisor.format.YamlValue;
import org.femadvisor.format.inp.remarks.Convention;

/** The conventions that a deck meets. A kind that the whole model shows is kept once, at its first place. */
final class FoundConventions {
    /** Read on first use, which most decks never come to. */
    private static final class Texts {
        static final Map<String, YamlValue> BY_KIND =
                YamlValue.knowledge("conventions.yaml").entries();
    }

    private final List<Convention> all;
    private final List<ConventionMeasure> measures = new ArrayList<>();

    FoundConventions(List<Convention> metByTheReader) {
        all = new ArrayList<>(metByTheReader);
    }

    void noteConvention(Place place, String kind) {
        if (all.stream().noneMatch(earlier -> earlier.kind().equals(kind))) {
            all.add(new Convention(place, kind, ""));
        }
    }

    /** Rules look for the first step whose measure is below a limit, so only a new minimum is kept. */
    void measureConvention(Step step, String kind, double value) {
        if (Double.isFinite(value)
                && measures.stream().noneMatch(earlier -> earlier.kind().equals(kind) && earlier.value() <= value)) {
            measures.add(new ConventionMeasure(step.number(), value, fact(new Convention(step.place(), kind, ""))));
        }
    }

    Stream<Fact> facts() {
        return Stream.concat(all.stream().map(FoundConventions::fact), measures.stream());
    }

    private static SolverConvention fact(Convention convention) {
        YamlValue text = Objects.requireNonNull(Texts.BY_KIND.get(convention.kind()), convention.kind());
        return new SolverConvention(
                convention.place(),
                convention.kind(),
                text.get("effect").text(),
                text.get("says").text().replace("{}", convention.subject()),
                text.get("advice").text());
    }
}

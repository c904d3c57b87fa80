package org.femadvisor.advisor.steering;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.femadvisor.advisor.fact.Pin;
import org.femadvisor.advisor.fact.Words;
import org.femadvisor.fem.assembly.Elements;
import org.femadvisor.fem.mesh.Family;
import org.femadvisor.fem.mesh.Formulation;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.space.Space;
import org.femadvisor.format.FortranNumbers;
import org.femadvisor.format.Refusal;

/** The choices that {@code --set NAME=VALUE} can fix. */
public final class Pins {
    /** An empty list stands for a positive number. */
    public static final Map<String, List<String>> CHOICES = Collections.unmodifiableMap(new TreeMap<>(Map.ofEntries(
            Map.entry("control", List.of("load", "displacement", "arc-length")),
            Map.entry("method", List.of("newton", "modified-newton", "initial-stiffness", "bfgs", "relaxation")),
            Map.entry("tangent", List.of("consistent", "continuum")),
            Map.entry("line-search", List.of("on", "off")),
            Map.entry("strains", List.of("exact", "mixed")),
            Map.entry("predictor", List.of("tangent", "extrapolated")),
            Map.entry("critical", List.of("extended", "bisection")),
            Map.entry("path", List.of("follow", "switch")),
            Map.entry("shells", List.of("assumed", "locking", "unstabilised")),
            Map.entry("coupling", List.of("coupled", "staggered")),
            Map.entry("seating", List.of("on", "off")),
            Map.entry("solver", List.of("direct", "iterative")),
            Map.entry("penalty", List.of()),
            Map.entry("size", List.of()))));

    private Pins() {}

    /** A model's elements, with the shells in the form that a pin asks for. */
    public static Elements elements(Model model, List<String> pins) {
        Optional<Formulation> form = pins.stream()
                .map(Pins::parse)
                .filter(pin -> pin.choice().equals("shells") && !pin.value().equals("assumed"))
                .map(pin -> Words.constant(Formulation.class, pin.value()))
                .findFirst();
        return new Elements(Space.of(
                model, type -> type.family() == Family.SHELL ? type.with(form.orElse(type.formulation())) : type));
    }

    public static Pin parse(String text) {
        String[] sides = text.toLowerCase(Locale.ROOT).split("=", 2);
        List<String> values = CHOICES.get(sides[0]);
        if (values == null || sides.length < 2) {
            throw new Refusal("'" + text + "' pins nothing. Write --set NAME=VALUE with one of "
                    + String.join(", ", CHOICES.keySet()) + ".");
        }
        String name = sides[0];
        String value = sides[1];
        double number = FortranNumbers.real(value);
        if (values.isEmpty() ? !(number > 0) : !values.contains(value)) {
            throw new Refusal("'" + value + "' is no value for " + name + ". Use "
                    + (values.isEmpty() ? "a positive number" : "one of " + String.join(", ", values)) + ".");
        }
        return new Pin(name, value, number);
    }
}

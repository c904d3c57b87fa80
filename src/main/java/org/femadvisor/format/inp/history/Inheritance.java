package org.femadvisor.format.inp.history;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.femadvisor.fem.mesh.Mesh;
import org.femadvisor.fem.model.Load;
import org.femadvisor.fem.model.Magnitude;
import org.femadvisor.fem.model.Place;
import org.femadvisor.fem.model.Procedure;
import org.femadvisor.fem.model.Step;
import org.femadvisor.fem.model.Timing;
import org.femadvisor.format.inp.input.CardInput;

/** What one step inherits from another. The two solvers differ most in this, so each has a subclass. */
public abstract sealed class Inheritance permits AbaqusInheritance, CalculixInheritance {

    /** How a step stands to those before it. See {@link Step}. */
    public record Start(boolean finite, Step.Base base, boolean endsAtRest) {}

    /** What a step is known by once its cards have been read. */
    public record Ending(CardInput card, Procedure procedure, Timing timing, Start start, boolean asksEnergy) {}

    final Mesh mesh;
    private final double[] initialTemperatures;
    private final Map<LoadKind, LoadHistory> histories = new LinkedHashMap<>();
    /** Whether the temperatures come from conduction, so that they may differ from the initial ones at any node. */
    private boolean conducted;

    Inheritance(Mesh mesh, double[] initialTemperatures) {
        this.mesh = mesh;
        this.initialTemperatures = initialTemperatures;
        history(LoadKind.SUPPORT);
    }

    /** Takes in a *STEP card. */
    public abstract void beginStep(CardInput card);

    /** Takes in the card of a step's procedure. */
    public abstract void beginProcedure(CardInput card, Procedure.Kind kind);

    /** The history to which a card of supports or loads adds, with its OP parameter taken in. */
    public abstract LoadHistory open(CardInput card, LoadKind kind);

    public abstract Start start(CardInput card, Procedure procedure);

    /** Everything that acts in the step that ends here. */
    public abstract List<Load> endStep(Ending step);

    public final LoadHistory history(LoadKind kind) {
        return histories.computeIfAbsent(kind, unused -> new LoadHistory(kind.adds()));
    }

    /** The supports first. */
    final Map<LoadKind, LoadHistory> histories() {
        return histories;
    }

    static boolean renews(CardInput card) {
        return card.choice("OP", List.of("MOD", "NEW")).equals("NEW");
    }

    final double initialTemperature(int node) {
        return Double.isNaN(initialTemperatures[node]) ? 0 : initialTemperatures[node];
    }

    /** The value of a load that does not act. */
    final double restValue(Load load) {
        if (load instanceof Load.Temperature heated) {
            return initialTemperature(heated.node());
        }
        return load instanceof Load.Heat heat && heat.exchange() ? initialTemperature(heat.node(mesh)) : 0;
    }

    /** The load on its way from its last value to rest. */
    final Load fading(Load load, Magnitude.Variation variation) {
        return load.with(new Magnitude(load.magnitude().before(), restValue(load), null, variation));
    }

    /** Sends the nodes that conduction has heated back to their initial temperatures. */
    final void resetConductedTemperatures(Place place) {
        for (int node = 0; conducted && node < initialTemperatures.length; node++) {
            double initial = initialTemperature(node);
            history(LoadKind.TEMPERATURE)
                    .inherited()
                    .putIfAbsent(
                            "" + node,
                            List.of(new Load.Temperature(place, node, new Magnitude(initial, initial, null))));
        }
        conducted = false;
    }

    /**
     * A step that conducts heat finds the temperatures, and later steps keep those instead of the ones prescribed
     * before.
     */
    final void keepConductedTemperatures(Ending step) {
        if (step.procedure().thermal()) {
            history(LoadKind.TEMPERATURE).stated().values().stream()
                    .findFirst()
                    .ifPresent(stated -> step.card()
                            .ineffective(
                                    stated.get(0).place(),
                                    "*TEMPERATURE in a heat step",
                                    "the step finds the temperatures itself; hold them with *BOUNDARY on freedom 11"));
            history(LoadKind.TEMPERATURE).clear();
            conducted = true;
        }
    }

    /** A body load that is kept by element replaces an earlier one of its type wherever their sets overlap. */
    final void replaceOverlaps(LoadHistory history, Predicate<Load.OnBody> byElement) {
        Map<String, BitSet> restated = new HashMap<>();
        history.stated().forEach((key, loads) -> {
            if (loads.get(0) instanceof Load.OnBody body && byElement.test(body)) {
                Arrays.stream(body.elements())
                        .forEach(restated.computeIfAbsent(typeIn(key), type -> new BitSet())::set);
            }
        });
        for (String key : restated.isEmpty()
                ? List.<String>of()
                : List.copyOf(history.inherited().keySet())) {
            BitSet taken = restated.get(typeIn(key));
            if (taken == null || history.renewed()) {
                continue;
            }
            List<Load> parts = new ArrayList<>();
            for (Load load : history.inherited().getOrDefault(key, List.of())) {
                Load.OnBody body = (Load.OnBody) load;
                parts.add(body.on(Arrays.stream(body.elements())
                        .filter(element -> !taken.get(element))
                        .toArray()));
                parts.add(fading(
                        body.on(Arrays.stream(body.elements())
                                .filter(taken::get)
                                .toArray()),
                        Magnitude.Variation.AS_THE_STEP_SAYS));
            }
            parts.removeIf(part -> ((Load.OnBody) part).elements().length == 0);
            if (!parts.isEmpty()) {
                history.inherited().put(key, parts);
            }
        }
    }

    /** The key of a body load: its type, its set, and whatever else tells it from others. */
    public static String bodyLoadKey(String type, String set, String distinction) {
        return type + " " + set + distinction;
    }

    private static String typeIn(String bodyLoadKey) {
        return bodyLoadKey.substring(0, Math.max(0, bodyLoadKey.indexOf(' ')));
    }

    static String setIn(String bodyLoadKey) {
        return bodyLoadKey.split(" ", -1)[1];
    }
}

package org.femadvisor.advisor.inspection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.femadvisor.advisor.fact.Fact;
import org.femadvisor.advisor.fact.Gravity;
import org.femadvisor.advisor.fact.HeatBalance;
import org.femadvisor.advisor.fact.Heating;
import org.femadvisor.advisor.fact.MassLoad;
import org.femadvisor.advisor.fact.StepData;
import org.femadvisor.advisor.fact.Words;
import org.femadvisor.fem.model.Amplitude;
import org.femadvisor.fem.model.Load;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.model.Procedure;
import org.femadvisor.fem.model.Step;
import org.femadvisor.fem.model.Timing;

/** What each step is, and what it needs from materials and temperatures. */
final class StepFacts {
    /** The factor by which the solvers' increments grow at best. */
    private static final double GROWTH = 1.5;

    private StepFacts() {}

    static List<Fact> of(Model model, Bodies bodies, Regions regions) {
        Set<Fact> facts = new LinkedHashSet<>();
        Map<Amplitude, Boolean> known = new HashMap<>();
        Predicate<Amplitude> alwaysZero = amplitude -> known.computeIfAbsent(
                amplitude, key -> Arrays.stream(key.points().rows()).allMatch(row -> row[0] == 0));
        for (Step step : model.steps()) {
            Procedure procedure = step.procedure();
            int drivers = (int) step.loads().stream()
                            .filter(load -> drives(model, procedure, load, alwaysZero))
                            .count()
                    + (procedure.kind() == Procedure.Kind.DYNAMIC
                            ? model.physics().velocities().size()
                            : 0);
            facts.add(new StepData(
                    step.number(),
                    step.place(),
                    procedure.place(),
                    procedure.keyword(),
                    Words.id(procedure.kind()),
                    procedure.mechanical(),
                    procedure.equilibrium(),
                    procedure.inertial(),
                    procedure.steadyHeat(),
                    procedure.transientHeat(),
                    step.finite(),
                    model.nonlinear(step),
                    step.perturbation(),
                    step.preloaded(),
                    drivers,
                    fewestIncrements(step.timing()),
                    step.timing().mostIncrements(),
                    step.timing().fixed(),
                    procedure.explicit(),
                    procedure.pathEnd() != null,
                    step.timing().initial() / step.timing().period(),
                    (step.timing().fixed()
                                    ? step.timing().initial()
                                    : step.timing().maximum())
                            / step.timing().period(),
                    step.asksStress()));
            step.loads(Load.OnBody.class).forEach(load -> facts.addAll(bodyLoad(regions, load)));
            facts.addAll(heating(model, regions, step));
            if (procedure.steadyHeat() || procedure.transientHeat()) {
                facts.addAll(heatBalances(model, bodies, step));
            }
        }
        return List.copyOf(facts);
    }

    private static boolean drives(Model model, Procedure procedure, Load load, Predicate<Amplitude> alwaysZero) {
        double initial = load instanceof Load.Temperature heated ? model.initialTemperatures()[heated.node()] : 0;
        double rest = Double.isNaN(initial) ? 0 : initial;
        boolean thermal = load instanceof Load.Heat
                || (load instanceof Load.Support support && support.direction() == Load.THERMAL);
        Amplitude amplitude = load.magnitude().amplitude();
        if (thermal) {
            return procedure.steadyHeat() || procedure.transientHeat();
        }
        if (amplitude != null && alwaysZero.test(amplitude)) {
            return false;
        }
        return load.magnitude().value() != rest || load.magnitude().before() != rest;
    }

    private static double fewestIncrements(Timing timing) {
        if (timing.fixed()) {
            return Math.ceil(timing.period() / timing.initial() - 1e-6);
        }
        double left = timing.period();
        double size = timing.initial();
        int count = 0;
        while (size < timing.maximum() && left > 0) {
            left -= size;
            count++;
            // The solvers wait for two easy increments before they let the size grow.
            if (count > 1) {
                size *= GROWTH;
            }
        }
        return count + Math.max(0, Math.ceil(left / timing.maximum() - 1e-6));
    }

    private static List<Fact> bodyLoad(Regions regions, Load.OnBody load) {
        List<Fact> facts = new ArrayList<>();
        if (load.field() == Load.Field.FORCE_PER_VOLUME
                || load.field() == Load.Field.FORCE_PER_LENGTH
                || load.magnitude().value() == 0) {
            return facts;
        }
        boolean gravity = load.field() == Load.Field.ACCELERATION;
        if (gravity) {
            facts.add(new Gravity(load.place(), Math.abs(load.magnitude().value())));
        }
        Arrays.stream(load.elements())
                .map(regions::indexOf)
                .distinct()
                .forEach(region -> facts.add(new MassLoad(
                        load.place(), regions.all().get(region).material(), gravity ? "gravity" : "centrifugal load")));
        return facts;
    }

    private static List<Fact> heating(Model model, Regions regions, Step step) {
        Map<Integer, Load.Temperature> loads = new HashMap<>();
        step.loads(Load.Temperature.class).forEach(load -> loads.put(load.node(), load));
        Map<String, Fact> facts = new LinkedHashMap<>();
        for (Regions.Members region : loads.isEmpty() ? List.<Regions.Members>of() : regions.all()) {
            List<Load.Temperature> own = Arrays.stream(model.mesh().nodesOf(region.elements()))
                    .mapToObj(loads::get)
                    .filter(Objects::nonNull)
                    .toList();
            if (!own.isEmpty() && !region.material().isEmpty()) {
                double[] initial = own.stream()
                        .mapToDouble(load -> model.initialTemperatures()[load.node()])
                        .toArray();
                double change = IntStream.range(0, initial.length)
                        .mapToDouble(i ->
                                Math.abs(step.finalValue(own.get(i)) - (Double.isNaN(initial[i]) ? 0 : initial[i])))
                        .max()
                        .orElse(0);
                facts.putIfAbsent(
                        region.material(),
                        new Heating(
                                own.get(0).place(),
                                step.number(),
                                region.material(),
                                own.size(),
                                (int) Arrays.stream(initial)
                                        .filter(Double::isNaN)
                                        .count(),
                                change));
            }
        }
        return List.copyOf(facts.values());
    }

    private static List<Fact> heatBalances(Model model, Bodies bodies, Step step) {
        Map<Integer, Long> fixed = step.loads(Load.Support.class).stream()
                .filter(support -> support.direction() == Load.THERMAL)
                .collect(Collectors.groupingBy(support -> bodies.structure(support.node()), Collectors.counting()));
        Map<Integer, Long> exchanges = step.loads(Load.Heat.class).stream()
                .filter(heat -> heat.exchange()
                        && (heat.coefficient().value() != 0 || step.procedure().timed()))
                .map(heat -> bodies.structure(heat.node(model.mesh())))
                .collect(Collectors.groupingBy(structure -> structure, Collectors.counting()));
        return bodies.structures().stream()
                .limit(100)
                .<Fact>map(members -> {
                    int structure = bodies.structure(members.get(0).nodes()[0]);
                    int unreferenced = (int) members.stream()
                            .flatMapToInt(body -> Arrays.stream(body.nodes()))
                            .filter(node -> Double.isNaN(model.initialTemperatures()[node]))
                            .count();
                    return new HeatBalance(
                            step.procedure().place(),
                            step.number(),
                            members.get(0).name(),
                            fixed.getOrDefault(structure, 0L).intValue(),
                            exchanges.getOrDefault(structure, 0L).intValue(),
                            unreferenced);
                })
                .toList();
    }
}

package org.femadvisor.format.inp;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.femadvisor.fem.model.Load;
import org.femadvisor.fem.model.Magnitude;
import org.femadvisor.fem.model.Timing;

/**
 * The loads of one kind from step to step. Each has a key, such as its node and direction: a later step replaces it,
 * and the same step adds to it or replaces it.
 */
final class LoadHistory {
    private final boolean adds;
    private final Map<String, List<Load>> inherited = new LinkedHashMap<>();
    private final Map<String, List<Load>> stated = new LinkedHashMap<>();
    private boolean renewed;

    /** Forces add up and fade out when removed. Prescribed values replace each other and just end. */
    LoadHistory(boolean adds) {
        this.adds = adds;
    }

    /** OP=NEW: what this step does not state again ends. */
    void renew() {
        renewed = true;
    }

    void state(String key, Load load) {
        List<Load> same = stated.computeIfAbsent(key, unused -> new ArrayList<>(1));
        if (!adds) {
            same.clear();
        }
        same.add(load);
    }

    /** The loads of a step that leaves no trace: its own and, if wanted, those that were there before. */
    List<Load> perturbation(boolean withInherited) {
        Map<String, List<Load>> all = new LinkedHashMap<>(withInherited && !renewed ? inherited : Map.of());
        all.putAll(stated);
        stated.clear();
        renewed = false;
        return all.values().stream().flatMap(List::stream).toList();
    }

    /**
     * The loads of a step, which later steps then inherit.
     *
     * @param rest the value that a load has before it is first stated and after it is removed
     */
    List<Load> close(Timing timing, ToDoubleFunction<Load> rest) {
        List<Load> acting = new ArrayList<>();
        for (Map.Entry<String, List<Load>> old : List.copyOf(inherited.entrySet())) {
            if (stated.containsKey(old.getKey())) {
                continue;
            }
            for (Load load : old.getValue()) {
                if (!renewed) {
                    acting.add(load);
                } else if (!(load instanceof Load.Support) && !(load instanceof Load.Heat heat && heat.exchange())) {
                    acting.add(load.with(new Magnitude(load.magnitude().before(), rest.applyAsDouble(load), null)));
                }
            }
            if (renewed) {
                inherited.remove(old.getKey());
            }
        }
        stated.forEach((key, loads) -> {
            List<Load> old = inherited.getOrDefault(key, List.of());
            // A body load may come back in another direction, so the old one fades while the new one grows.
            boolean fades = loads.get(0) instanceof Load.OnBody
                    || (loads.get(0) instanceof Load.OnFace face && face.direction() != null);
            if (fades && loads.get(0).magnitude().amplitude() == null) {
                old.forEach(load ->
                        acting.add(load.with(new Magnitude(load.magnitude().before(), 0, null))));
            }
            double before = old.isEmpty() || fades
                    ? rest.applyAsDouble(loads.get(0))
                    : old.stream()
                            .mapToDouble(load -> load.magnitude().before())
                            .sum();
            loads.set(0, loads.get(0).with(loads.get(0).magnitude().from(before)));
            acting.addAll(loads);
        });
        inherited.putAll(stated);
        inherited.replaceAll((key, loads) -> loads.stream()
                .map(load -> load.with(load.magnitude().after(timing)))
                .toList());
        stated.clear();
        renewed = false;
        return acting;
    }

    /** Makes what was stated before the first step part of every step. */
    void settle() {
        inherited.putAll(stated);
        stated.clear();
        renewed = false;
    }

    OptionalDouble value(String key) {
        return stated.getOrDefault(key, inherited.getOrDefault(key, List.of())).stream()
                .mapToDouble(load -> load.magnitude().value())
                .findFirst();
    }
}

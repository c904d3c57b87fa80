package org.femadvisor.format.inp.history;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.femadvisor.fem.model.Load;
import org.femadvisor.fem.model.Magnitude;
import org.femadvisor.format.inp.remarks.Convention;

/**
 * The loads of one kind from step to step. Each has a key, such as its node and direction: a later step replaces it,
 * and the same step adds to it or replaces it.
 */
public final class LoadHistory {
    private final boolean adds;
    private final Map<String, List<Load>> inherited = new LinkedHashMap<>();
    private final Map<String, List<Load>> stated = new LinkedHashMap<>();
    /** What would surprise a user about a load, unless a card states it again first. */
    private final Map<String, Convention> surprises = new LinkedHashMap<>();

    private boolean renewed;

    /** Forces add up and fade out when removed. Prescribed values replace each other and just end. */
    LoadHistory(boolean adds) {
        this.adds = adds;
    }

    /** OP=NEW: what this step does not state again ends. */
    void renew() {
        renewed = true;
        surprises.clear();
    }

    boolean renewed() {
        return renewed;
    }

    /** The key of a support or force. */
    public static String key(int node, int direction) {
        return node + " " + direction;
    }

    public void state(String key, Load load) {
        List<Load> same = stated.computeIfAbsent(key, unused -> new ArrayList<>(1));
        if (!adds) {
            same.clear();
        }
        same.add(load);
        if (!surprises.isEmpty()) {
            surprises.remove(key);
        }
    }

    /** What this step has stated so far, by key. */
    Map<String, List<Load>> stated() {
        return stated;
    }

    /** What the steps before have left, by key. */
    Map<String, List<Load>> inherited() {
        return inherited;
    }

    /** The inherited loads that go on acting in this step as they were. */
    Stream<Load> untouched() {
        return inherited.entrySet().stream()
                .filter(old -> !renewed && !stated.containsKey(old.getKey()))
                .flatMap(old -> old.getValue().stream());
    }

    void changeStated(UnaryOperator<Load> change) {
        stated.values().forEach(loads -> loads.replaceAll(change));
    }

    /** Changes every load so far. Where its value changes, that is a surprise. */
    void changeAll(UnaryOperator<Load> change, Convention surprise) {
        for (Map<String, List<Load>> loads : List.of(inherited, stated)) {
            loads.replaceAll((key, old) -> {
                List<Load> changed = new ArrayList<>(old);
                changed.replaceAll(change);
                if (changed.get(0).magnitude().value() != old.get(0).magnitude().value()) {
                    surprises.put(key, surprise);
                }
                return changed;
            });
        }
    }

    /** Ends every load at once, which is a surprise. */
    void forget(Convention surprise) {
        changeAll(load -> load.with(new Magnitude(0, 0, null)), surprise);
        inherited.clear();
        stated.clear();
    }

    /** Ends every load at once, because something else takes their place. */
    void clear() {
        inherited.clear();
        stated.clear();
        surprises.clear();
    }

    /** Marks it as a surprise if what this step has added or changed still acts in a later one. */
    void doubtStated(String kind) {
        stated.forEach((key, loads) -> {
            List<Load> old = inherited.get(key);
            if (old == null
                    || old.get(0).magnitude().value()
                            != loads.get(0).magnitude().value()) {
                surprises.put(key, new Convention(loads.get(0).place(), kind, ""));
            }
        });
    }

    void unsurprising(String key) {
        surprises.remove(key);
    }

    /** The surprises that no card has put right by now. Each is given once. */
    List<Convention> takeSurprises() {
        List<Convention> left = surprises.values().stream().distinct().toList();
        surprises.clear();
        return left;
    }

    /** Removes what this step has stated and returns it, for a step that leaves no trace. */
    List<Load> takeStated() {
        List<Load> own = stated.values().stream().flatMap(List::stream).toList();
        stated.clear();
        renewed = false;
        return own;
    }

    /**
     * The loads of a step, which later steps then inherit.
     *
     * @param rest the value that a load has before it is first stated and after it is removed
     * @param removal what acts in this step of a load that it removes
     * @param passing what the next step inherits of a load
     */
    List<Load> close(ToDoubleFunction<Load> rest, Function<Load, Optional<Load>> removal, UnaryOperator<Load> passing) {
        List<Load> acting = new ArrayList<>(untouched().toList());
        if (renewed) {
            inherited.entrySet().stream()
                    .filter(old -> !stated.containsKey(old.getKey()))
                    .forEach(old ->
                            old.getValue().forEach(load -> removal.apply(load).ifPresent(acting::add)));
            inherited.keySet().retainAll(stated.keySet());
        }
        stated.forEach((key, loads) -> {
            List<Load> old = inherited.getOrDefault(key, List.of());
            Load first = loads.get(0);
            // A body load or a traction may come back in another direction, so the old one fades while the new one
            // grows.
            boolean turns =
                    first instanceof Load.OnBody || (first instanceof Load.OnFace face && face.direction() != null);
            if (turns && first.magnitude().amplitude() == null) {
                old.forEach(load ->
                        acting.add(load.with(new Magnitude(load.magnitude().before(), 0, null))));
            }
            double before = old.isEmpty() || turns
                    ? rest.applyAsDouble(first)
                    : old.stream()
                            .mapToDouble(load -> load.magnitude().before())
                            .sum();
            loads.set(0, first.with(first.magnitude().from(before)));
            acting.addAll(loads);
        });
        settle();
        inherited.replaceAll((key, loads) -> loads.stream().map(passing).toList());
        return acting;
    }

    /** Makes what was stated before the first step part of every step. */
    public void settle() {
        inherited.putAll(stated);
        stated.clear();
        renewed = false;
    }

    public OptionalDouble value(String key) {
        return stated.getOrDefault(key, inherited.getOrDefault(key, List.of())).stream()
                .mapToDouble(load -> load.magnitude().value())
                .findFirst();
    }
}

package org.femadvisor.format.inp.history;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.mesh.Family;
import org.femadvisor.fem.model.Amplitude;
import org.femadvisor.fem.model.Load;
import org.femadvisor.fem.model.Magnitude;
import org.femadvisor.fem.model.Procedure;
import org.femadvisor.fem.model.Timing;
import org.femadvisor.format.inp.input.CardInput;
import org.jspecify.annotations.Nullable;

/**
 * Foretells where a sequence of steps makes CalculiX 2.20 stop or give a wrong answer. It follows the state that
 * CalculiX carries from step to step, notes each fault as a {@link Convention}, and changes no load.
 */
final class CalculixFaults {
    private final Inheritance steps;
    private final Nonlinearity nonlinearity;
    private final CalculixSupportFaults supports;
    /** Temperatures whose amplitude CalculiX goes on applying. */
    private final Map<String, Load> replayed = new HashMap<>();
    /** The sets and axes of all spins so far. */
    private final Set<String> spins = new HashSet<>();

    private final BitSet spinningElements = new BitSet();
    /** The keys of all gravity loads and spins so far. */
    private final Set<String> bodyLoads = new HashSet<>();

    private final NavigableSet<String> bodyLoadSets = new TreeSet<>();
    /** A buckling load with an amplitude over step time, to which CalculiX leaves the value of some earlier load. */
    private @Nullable Load stale;
    /** Whether CalculiX goes through a static step by increments, instead of one linear solve. */
    private boolean incremental;

    private boolean afterCoupled;
    private boolean afterModes;
    private boolean afterBuckling;
    /** Whether the present step starts with the displacements of a buckling load in place of the model's own. */
    private boolean startsFromBuckling;

    private boolean anyStep;
    private boolean everLoaded;
    private boolean keepsEnergy;
    private boolean linksTurned;
    private boolean beganLinear;

    CalculixFaults(Inheritance steps, Nonlinearity nonlinearity) {
        this.steps = steps;
        this.nonlinearity = nonlinearity;
        incremental = nonlinearity.switchesToIncrements();
        supports = new CalculixSupportFaults(steps);
    }

    /** A buckling step empties CalculiX's list of gravity loads and spins. */
    void forgetBodyLoads() {
        spins.clear();
        spinningElements.clear();
        bodyLoads.clear();
        bodyLoadSets.clear();
    }

    void expectStaleValue(Load bucklingLoad) {
        stale = bucklingLoad;
    }

    /**
     * Takes in a perturbation, frequency or buckling step.
     *
     * @param heatedSince whether a heat step has come after the last mechanical step
     */
    void startLinearisedStep(CardInput card, Procedure procedure, boolean heatedSince) {
        boolean buckling = procedure.kind() == Procedure.Kind.BUCKLE;
        startsFromBuckling = afterBuckling;
        if (card.has("PERTURBATION")) {
            noteIf(afterBuckling, card, "base-after-buckling");

            noteIf(heatedSince, card, "base-after-heat");
        } else {
            noteIf(nonlinearity.rigidLinks() && linksTurned && buckling, card, "rigid-links-stay-turned");
            noteIf(nonlinearity.rubber() && everLoaded, card, "rubber-stays-strained");
            afterModes |= procedure.modal();
        }
        incremental = false;
        afterBuckling |= buckling;
    }

    void startGeneralStep(CardInput card, Procedure procedure, boolean finite) {
        boolean statics = procedure.kind() == Procedure.Kind.STATIC;
        startsFromBuckling = afterBuckling;
        incremental |= card.flag("NLGEOM") || procedure.timed() || procedure.thermal();
        noteIf(nonlinearity.rigidLinks() && linksTurned && !incremental, card, "rigid-links-stay-turned");
        noteIf(afterCoupled && statics, card, "ramp-after-coupled");
        noteIf(afterModes && procedure.transientHeat(), card, "heat-after-modes");
        afterModes = false;
        afterCoupled = procedure.mechanical() && procedure.thermal();
        if (procedure.mechanical()) {
            noteIf(nonlinearity.rigidLinks() && !finite && incremental, card, "rigid-links-turn");
            noteIf(leavesOutNonlinearity(finite), card, "solved-as-linear");
            noteIf(afterBuckling && procedure.timed(), card, "motion-after-buckling");

            noteIf(
                    afterBuckling && !procedure.timed() && incremental && (everLoaded || supports.prescribeAnyMotion()),
                    card,
                    "ramp-after-buckling");
            everLoaded = true;
            linksTurned |= incremental;
            afterBuckling = false;
        }
    }

    /** Whether CalculiX solves the present step without the nonlinear materials, springs or contact of the model. */
    boolean leavesOutNonlinearity(boolean finite) {
        return (nonlinearity.rubber() && !finite) || (!incremental && nonlinearity.any());
    }

    /** Takes in the loads that a step has stated, before later steps inherit them. */
    void endStep(Inheritance.Ending step) {
        CardInput card = step.card();
        Procedure procedure = step.procedure();
        steps.histories().values().forEach(history -> noteMixedAmplitudes(card, history));
        noteSecondSpins(card);
        noteInsertedBodyLoads(step);
        noteKeptVolumeLoads(card);
        supports.noteRestatedRotations(card);
        supports.noteModalSupports(step, everLoaded, incremental);
        noteIf(
                procedure.thermal()
                        && !steps.history(LoadKind.TEMPERATURE).stated().isEmpty(),
                card,
                "temperature-in-heat-step");
        if (startsFromBuckling) {
            supports.noteFixedSupports(card);
        }
        boolean needsEnergy =
                step.asksEnergy() || (procedure.kind() == Procedure.Kind.DYNAMIC && !procedure.explicit());
        noteIf(needsEnergy && !keepsEnergy && anyStep && incremental, card, "late-energy");
        beganLinear |= !anyStep && !incremental;
        if (beganLinear && incremental && procedure.mechanical() && hasRotations()) {
            card.convention(card.place(), "lines-turn-nonlinear", "");
            beganLinear = false;
        }
        keepsEnergy |= needsEnergy;
        anyStep = true;
        if (procedure.modal()) {
            return;
        }
        noteReplayedAmplitudes(step);

        if (stale != null && procedure.mechanical()) {
            card.convention(stale.place(), "amplitude-after-buckling", "");
            stale = null;
        }
    }

    private static void noteIf(boolean fault, CardInput card, String kind) {
        if (fault) {
            card.convention(card.place(), kind, "");
        }
    }

    /** Whether CalculiX needs equations for the mean rotation of some expanded node. */
    private boolean hasRotations() {
        boolean turnsHeld = supports.holdAnyRotation();
        return IntStream.range(0, steps.mesh.elementCount())
                .mapToObj(steps.mesh::family)
                .anyMatch(family -> family == Family.BEAM || family.truss() || (family == Family.SHELL && turnsHeld));
    }

    /** Each card with a TIME DELAY makes an amplitude of its own. */
    private static void noteMixedAmplitudes(CardInput card, LoadHistory history) {
        for (List<Load> same : history.stated().values()) {
            Load last = same.get(same.size() - 1);
            Amplitude amplitude = last.magnitude().amplitude();
            boolean mixed = same.stream()
                    .anyMatch(load -> !Objects.equals(load.magnitude().amplitude(), amplitude)
                            || (amplitude != null
                                    && amplitude.delay() != 0
                                    && Math.abs(load.place().line()
                                                    - last.place().line())
                                            > 1));
            if (mixed) {
                boolean body = last instanceof Load.OnBody onBody && onBody.field() != Load.Field.FORCE_PER_VOLUME;
                card.convention(last.place(), body ? "last-amplitude" : "two-amplitudes", "");
            }
        }
    }

    /** Of several spins on one element CalculiX applies only one, which may be one that has been removed. */
    private void noteSecondSpins(CardInput card) {
        steps.history(LoadKind.DISTRIBUTED_LOAD).stated().forEach((key, loads) -> {
            for (Load load : loads) {
                if (load instanceof Load.OnBody spin
                        && spin.field() == Load.Field.SPIN
                        && spins.add(key + spin.direction() + spin.origin().across(spin.direction()))) {
                    if (Arrays.stream(spin.elements()).anyMatch(spinningElements::get)) {
                        card.convention(spin.place(), "two-spins", "");
                    }
                    Arrays.stream(spin.elements()).forEach(spinningElements::set);
                }
            }
        });
    }

    /**
     * CalculiX sorts gravity and spins by their sets, and a new one starts from the value whose place it takes
     * (bodyadd.f).
     */
    private void noteInsertedBodyLoads(Inheritance.Ending step) {
        boolean ramps = incremental && !step.procedure().timed();
        NavigableSet<String> earlierSets = new TreeSet<>(bodyLoadSets);
        steps.history(LoadKind.DISTRIBUTED_LOAD).stated().forEach((key, loads) -> {
            if (loads.get(0) instanceof Load.OnBody body
                    && (body.field() == Load.Field.ACCELERATION || body.field() == Load.Field.SPIN)
                    && bodyLoads.add(key)) {
                String set = Inheritance.setIn(key);
                if (ramps
                        && earlierSets.ceiling(set) != null
                        && body.magnitude().amplitude() == null) {
                    step.card().convention(body.place(), "body-loads-shift", "");
                }
                bodyLoadSets.add(set);
            }
        });
    }

    /**
     * OP=NEW passes over BX, BY and BZ (dloads.f), so they go on acting on the elements that the step gives no new
     * value.
     */
    private void noteKeptVolumeLoads(CardInput card) {
        LoadHistory history = steps.history(LoadKind.DISTRIBUTED_LOAD);
        if (!history.renewed()) {
            return;
        }
        Map<Vec3, BitSet> restated = new HashMap<>();
        volumeLoads(history.stated())
                .forEach(body -> Arrays.stream(body.elements())
                        .forEach(restated.computeIfAbsent(body.direction(), unused -> new BitSet())::set));
        volumeLoads(history.inherited())
                .filter(body -> body.magnitude().value() != 0)
                .filter(body -> !Arrays.stream(body.elements())
                        .allMatch(restated.getOrDefault(body.direction(), new BitSet())::get))
                .forEach(body -> card.convention(body.place(), "volume-loads-stay", ""));
    }

    private static Stream<Load.OnBody> volumeLoads(Map<String, List<Load>> byKey) {
        return byKey.values().stream()
                .flatMap(List::stream)
                .filter(load -> load instanceof Load.OnBody body && body.field() == Load.Field.FORCE_PER_VOLUME)
                .map(Load.OnBody.class::cast);
    }

    /**
     * Against its manual, CalculiX applies the amplitude of a temperature again in every later step. One over total time is
     * meant to go on, but it also scales the value that a card or a heat step has put in the temperature's place.
     */
    private void noteReplayedAmplitudes(Inheritance.Ending step) {
        if (step.procedure().thermal()) {
            return;
        }
        LoadHistory history = steps.history(LoadKind.TEMPERATURE);
        replayed.keySet().removeAll(history.stated().keySet());
        Timing timing = step.timing();
        boolean watched = step.procedure().timed() || incremental;
        for (Map.Entry<String, Load> old : replayed.entrySet()) {
            Magnitude first = old.getValue().magnitude();
            List<Load> held = history.inherited().get(old.getKey());
            boolean total = Objects.requireNonNull(first.amplitude()).totalTime();
            DoublePredicate differsAt = time -> held == null
                    || (total ? first.value() : first.at(time, timing.withoutOnset()))
                            != held.get(0).magnitude().value();
            if (history.renewed() || differsAt.test(timing.period())) {
                step.card().convention(old.getValue().place(), "temperature-amplitude-again", "");
            } else if (watched && differsAt.test(0)) {
                step.card().convention(old.getValue().place(), "temperature-amplitude-within", "");
            }
        }
        history.stated().forEach((key, loads) -> {
            if (loads.get(0).magnitude().amplitude() != null) {
                replayed.put(key, loads.get(0));
            }
        });
    }
}

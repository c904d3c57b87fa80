package org.femadvisor.format.inp.history;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.femadvisor.fem.mesh.Mesh;
import org.femadvisor.fem.model.Amplitude;
import org.femadvisor.fem.model.Load;
import org.femadvisor.fem.model.Magnitude;
import org.femadvisor.fem.model.Procedure;
import org.femadvisor.fem.model.Step;
import org.femadvisor.format.inp.input.CardInput;
import org.femadvisor.format.inp.remarks.Convention;
import org.jspecify.annotations.Nullable;

/**
 * Steps as CalculiX 2.20 takes them (steps.f, frequencys.f, buckles.f, tempload.f and its main program). It keeps one
 * list of supports and loads through all steps, whatever their kind. Some cards clear parts of that list. Where it gives
 * a wrong answer the core does not follow it; see {@link CalculixFaults}.
 */
public final class CalculixInheritance extends Inheritance {
    private static final List<LoadKind> NODAL = List.of(LoadKind.FORCE, LoadKind.CONCENTRATED_FLUX);
    private static final Set<LoadKind> THERMAL =
            Set.of(LoadKind.CONCENTRATED_FLUX, LoadKind.DISTRIBUTED_FLUX, LoadKind.FILM, LoadKind.RADIATION);

    private final boolean rubber;
    private final CalculixFaults faults;
    /** The kinds of load that the present step has had a card of. */
    private final Set<LoadKind> opened = new HashSet<>();
    /** The later cards of a keyword that ask for OP=NEW in vain. */
    private final Map<LoadKind, CardInput> lateRenewals = new LinkedHashMap<>();

    private boolean finite;
    /** Whether a modal step has switched large displacements off since the last general step. */
    private boolean finiteLost;

    private boolean anyMechanicalStep;
    /** Whether the last general step has only conducted heat. */
    private boolean afterHeat;

    private boolean buckling;

    public CalculixInheritance(Mesh mesh, double[] initialTemperatures, Nonlinearity nonlinearity) {
        super(mesh, initialTemperatures);
        rubber = nonlinearity.rubber();
        finite = rubber;
        faults = new CalculixFaults(this, nonlinearity);
    }

    @Override
    public void beginStep(CardInput card) {
        opened.clear();
        lateRenewals.clear();
        buckling = false;
        if (card.has("PERTURBATION")) {
            List<String> order = List.copyOf(card.written().parameters().keySet());
            if (card.flag("NLGEOM") && order.indexOf("NLGEOM") > order.indexOf("PERTURBATION")) {
                card.convention(card.place(), "nlgeom-in-perturbation", "");
            }
            Convention surprise = new Convention(card.place(), "loads-end", "PERTURBATION");
            NODAL.forEach(kind -> history(kind).forget(surprise));
            resetTemperatures(surprise);
        }
    }

    @Override
    public void beginProcedure(CardInput card, Procedure.Kind kind) {
        if (kind == Procedure.Kind.FREQUENCY) {
            history(LoadKind.SUPPORT)
                    .changeAll(
                            load -> load.with(new Magnitude(load.magnitude().before(), 0, null)),
                            new Convention(card.place(), "supports-zeroed", ""));
        } else if (kind == Procedure.Kind.BUCKLE) {
            buckling = true;
            faults.forgetBodyLoads();
            endAllLoads(new Convention(card.place(), "loads-end", "*BUCKLE"));
        }
    }

    private void endAllLoads(Convention surprise) {
        resetTemperatures(surprise);
        histories().forEach((kind, history) -> {
            if (!kind.equals(LoadKind.SUPPORT) && !kind.equals(LoadKind.TEMPERATURE)) {
                history.forget(surprise);
            }
        });
    }

    private void resetTemperatures(Convention surprise) {
        history(LoadKind.TEMPERATURE).changeAll(load -> fading(load, Magnitude.Variation.AS_THE_STEP_SAYS), surprise);
        resetConductedTemperatures(surprise.place());
    }

    /** Only the first card of a keyword in a step can ask for OP=NEW. *DSLOAD is another name of *DLOAD. */
    @Override
    public LoadHistory open(CardInput card, LoadKind stated) {
        LoadKind kind = stated.equals(LoadKind.SURFACE_LOAD) ? LoadKind.DISTRIBUTED_LOAD : stated;
        LoadHistory history = history(kind);
        boolean first = opened.add(kind);
        if (renews(card) && first) {
            history.renew();
            if (kind.equals(LoadKind.TEMPERATURE)) {
                resetConductedTemperatures(card.place());
            } else if (kind.equals(LoadKind.FORCE)) {
                history(LoadKind.CONCENTRATED_FLUX)
                        .changeAll(
                                load -> fading(load, Magnitude.Variation.AS_THE_STEP_SAYS),
                                new Convention(card.place(), "fluxes-end", ""));
            }
        } else if (renews(card)) {
            lateRenewals.putIfAbsent(kind, card);
        }
        if (buckling && kind.equals(LoadKind.TEMPERATURE)) {
            card.convention(card.place(), "temperature-in-buckling", "");
        }
        return history;
    }

    @Override
    public Start start(CardInput card, Procedure procedure) {
        boolean perturbation = card.has("PERTURBATION");
        if (card.has("NLGEOM")) {
            finite = card.flag("NLGEOM");
            finiteLost = false;
        }
        if (perturbation || procedure.modal()) {
            faults.startLinearisedStep(card, procedure, afterHeat && anyMechanicalStep);
            Step.Base loaded = afterHeat && !anyMechanicalStep ? Step.Base.UNSTRESSED : Step.Base.DEFORMED;
            Start start = new Start(finite || rubber, perturbation ? loaded : Step.Base.UNLOADED, true);
            finiteLost |= finite && procedure.modal();
            finite &= !procedure.modal();
            return start;
        }
        faults.startGeneralStep(card, procedure, finite);
        afterHeat = !procedure.mechanical();
        if (procedure.mechanical()) {
            anyMechanicalStep = true;
            if (finiteLost && !faults.leavesOutNonlinearity(finite)) {
                card.convention(card.place(), "nlgeom-ends", "");
            }
            finiteLost = false;
        }
        return new Start(finite || rubber, Step.Base.CONTINUED, !procedure.timed());
    }

    @Override
    public List<Load> endStep(Ending step) {
        lateRenewals.forEach((kind, card) -> {
            if (history(kind).untouched().findAny().isPresent()) {
                card.convention(card.place(), "late-op-new", card.name());
            }
        });
        noteKeptGravity(step.card());
        faults.endStep(step);
        return step.procedure().modal() ? modal(step) : general(step);
    }

    /** Gravity in another direction or on another set is a further load, and replaces nothing. */
    private void noteKeptGravity(CardInput card) {
        LoadHistory history = history(LoadKind.DISTRIBUTED_LOAD);
        if (history.untouched()
                .anyMatch(load -> gravity(load) && load.magnitude().value() != 0)) {
            history.stated().forEach((key, loads) -> {
                if (gravity(loads.get(0)) && !history.inherited().containsKey(key)) {
                    card.convention(loads.get(0).place(), "gravity-kept", "");
                }
            });
        }
    }

    private static boolean gravity(Load load) {
        return load instanceof Load.OnBody body && body.field() == Load.Field.ACCELERATION;
    }

    private List<Load> general(Ending step) {
        Procedure procedure = step.procedure();
        Magnitude.Variation usual = procedure.timed() ? Magnitude.Variation.JUMP : Magnitude.Variation.RAMP;
        keepConductedTemperatures(step);
        List<Load> loads = new ArrayList<>();
        histories().forEach((kind, history) -> {
            if (THERMAL.contains(kind) ? procedure.thermal() : procedure.mechanical()) {
                history.takeSurprises()
                        .forEach(surprise ->
                                step.card().convention(surprise.place(), surprise.kind(), surprise.subject()));
            }
            replaceOverlaps(history, body -> body.field() == Load.Field.FORCE_PER_VOLUME);
            history.stated()
                    .forEach((key, stated) ->
                            stated.replaceAll(load -> load instanceof Load.Heat heat && heat.exchange()
                                    ? exchange(step, heat, history.inherited().get(key), usual)
                                    : load));
            loads.addAll(
                    history.close(this::valueBefore, load -> removal(load, usual), load -> load.after(step.timing())));
        });
        return loads;
    }

    private double valueBefore(Load load) {
        return load instanceof Load.Heat ? 0 : restValue(load);
    }

    /**
     * It is the coefficient of a film that grows over a steady step. The surroundings have their temperature from the
     * start.
     */
    private static Load exchange(Ending step, Load.Heat heat, @Nullable List<Load> old, Magnitude.Variation usual) {
        double before = old == null ? 0 : ((Load.Heat) old.get(0)).coefficient().before();
        Load.Heat growing = heat.withCoefficient(heat.coefficient().from(before).varying(usual));
        return step.card().has("AMPLITUDE")
                ? growing
                : growing.with(heat.magnitude().varying(Magnitude.Variation.JUMP));
    }

    /**
     * The AMPLITUDE of a step does not reach the loads that it removes. An amplitude over total time stays, on a
     * value of zero.
     */
    private Optional<Load> removal(Load load, Magnitude.Variation usual) {
        if (load instanceof Load.Support) {
            return Optional.empty();
        }
        if (load instanceof Load.Heat heat && heat.exchange()) {
            return Optional.of(heat.withCoefficient(new Magnitude(
                    heat.coefficient().before(), 0, heat.coefficient().amplitude(), usual)));
        }
        return Optional.of(fading(load, load.magnitude().amplitude() == null ? usual : Magnitude.Variation.JUMP));
    }

    /** No time passes in a modal step, so it applies no amplitude, and what it states waits for the next general step. */
    private List<Load> modal(Ending step) {
        boolean cleared = buckling && step.start().base() != Step.Base.UNLOADED;
        List<Load> loads = new ArrayList<>();
        histories().forEach((kind, history) -> {
            history.doubtStated(kind.equals(LoadKind.SUPPORT) ? "modal-supports-stay" : "modal-loads-stay");
            loads.addAll(history.close(
                    this::valueBefore, load -> Optional.empty(), CalculixInheritance::withoutStepAmplitude));
            if (cleared && !kind.equals(LoadKind.SUPPORT) && !kind.equals(LoadKind.TEMPERATURE)) {
                history.inherited().keySet().forEach(history::unsurprising);
                history.inherited().clear();
            }
        });
        if (!buckling) {
            loads.removeIf(load -> !(load instanceof Load.Support));
            return loads;
        }
        loads.removeIf(load -> load instanceof Load.Temperature);
        if (anyMechanicalStep && !cleared) {
            loads.stream()
                    .filter(CalculixInheritance::followsStepTime)
                    .findFirst()
                    .ifPresent(faults::expectStaleValue);
        }
        loads.replaceAll(load -> bucklingLoad(step, load));
        return loads;
    }

    private static boolean followsStepTime(Load load) {
        Amplitude amplitude = load.magnitude().amplitude();
        return amplitude != null && !amplitude.totalTime();
    }

    private static Load withoutStepAmplitude(Load load) {
        double before = load.magnitude().before();
        return followsStepTime(load) ? load.with(new Magnitude(before, before, null)) : load;
    }

    /** The displacements that earlier steps have prescribed are part of the load that is scaled. */
    private static Load bucklingLoad(Ending step, Load load) {
        Magnitude magnitude = load.magnitude();
        if (magnitude.amplitude() != null) {
            step.card().convention(load.place(), "buckling-amplitude", "");
        }
        if (load instanceof Load.Support support && support.direction() != Load.THERMAL && magnitude.value() != 0) {
            boolean inherited = magnitude.before() == magnitude.value();
            if (step.start().base() != Step.Base.UNLOADED) {
                step.card().convention(load.place(), "displacement-in-perturbation", "");
                return load.with(new Magnitude(0, inherited ? 0 : magnitude.value(), null));
            }
            if (inherited) {
                step.card().convention(load.place(), "displacement-buckles", "");
            }
        }
        return load.with(new Magnitude(0, magnitude.value(), null));
    }
}

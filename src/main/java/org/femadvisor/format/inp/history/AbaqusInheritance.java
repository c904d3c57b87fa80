package org.femadvisor.format.inp.history;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.femadvisor.fem.mesh.Mesh;
import org.femadvisor.fem.model.Load;
import org.femadvisor.fem.model.Magnitude;
import org.femadvisor.fem.model.Procedure;
import org.femadvisor.fem.model.Step;
import org.femadvisor.format.inp.input.CardInput;

/**
 * Steps as Abaqus's manual has them. General steps follow each other. A perturbation step looks at a change about the
 * state of the last general one, states that change alone, and leaves no trace.
 */
public final class AbaqusInheritance extends Inheritance {
    private final boolean contact;
    private boolean finite;
    private boolean anyGeneralStep;

    /** Hyperelasticity needs large displacements. */
    public AbaqusInheritance(Mesh mesh, double[] initialTemperatures, Nonlinearity nonlinearity, boolean contact) {
        super(mesh, initialTemperatures);
        this.contact = contact;
        finite = nonlinearity.rubber();
    }

    @Override
    public void beginStep(CardInput card) {}

    @Override
    public void beginProcedure(CardInput card, Procedure.Kind kind) {}

    @Override
    public LoadHistory open(CardInput card, LoadKind kind) {
        LoadHistory history = history(kind);
        if (renews(card)) {
            history.renew();
        }
        return history;
    }

    @Override
    public Start start(CardInput card, Procedure procedure) {
        boolean large = card.has("NLGEOM") ? card.flag("NLGEOM") : procedure.explicit();
        if (!card.has("PERTURBATION") && !procedure.modal()) {
            if (finite && card.has("NLGEOM") && !large && anyGeneralStep) {
                card.convention(card.place(), "nlgeom-stays", "");
            }
            finite |= large;
            anyGeneralStep = true;
            return new Start(finite, Step.Base.CONTINUED, !procedure.inertial());
        }
        if (!anyGeneralStep) {
            return new Start(finite, contact ? Step.Base.UNSTRESSED : Step.Base.UNLOADED, false);
        }
        if (finite) {
            return new Start(true, Step.Base.DEFORMED, false);
        }
        // Without NLGEOM only a buckling step sees the stress of the base state.
        return new Start(
                false, procedure.kind() == Procedure.Kind.BUCKLE ? Step.Base.STRESSED : Step.Base.UNSTRESSED, false);
    }

    @Override
    public List<Load> endStep(Ending step) {
        return step.start().base() == Step.Base.CONTINUED ? general(step) : perturbation();
    }

    private List<Load> general(Ending step) {
        if (history(LoadKind.TEMPERATURE).renewed()) {
            resetConductedTemperatures(step.card().place());
        }
        keepConductedTemperatures(step);
        history(LoadKind.SUPPORT).changeStated(load -> prescribed(step, (Load.Support) load));
        if (step.procedure().explicit()) {
            history(LoadKind.TEMPERATURE)
                    .changeStated(load -> load.with(load.magnitude().varying(Magnitude.Variation.RAMP)));
        }
        List<Load> loads = new ArrayList<>();
        for (LoadHistory history : histories().values()) {
            replaceOverlaps(history, body -> true);
            loads.addAll(history.close(this::restValue, this::removal, load -> load.after(step.timing())));
        }
        return loads;
    }

    /**
     * A displacement without an amplitude is ramped in any implicit step. An explicit step admits no jump, and holds
     * the node.
     */
    private static Load prescribed(Ending step, Load.Support support) {
        if (support.direction() == Load.THERMAL
                || support.magnitude().amplitude() != null
                || !step.procedure().inertial()) {
            return support;
        }
        if (!step.procedure().explicit()) {
            return step.card().has("AMPLITUDE")
                    ? support
                    : support.with(support.magnitude().varying(Magnitude.Variation.RAMP));
        }
        if (support.magnitude().value() != 0) {
            step.card().convention(support.place(), "explicit-jump", "");
        }
        return support.holding();
    }

    private Optional<Load> removal(Load load) {
        return load instanceof Load.Support || (load instanceof Load.Heat heat && heat.exchange())
                ? Optional.empty()
                : Optional.of(fading(load, Magnitude.Variation.AS_THE_STEP_SAYS));
    }

    /** The earlier supports hold what they find. Temperatures are changes from those of the base state. */
    private List<Load> perturbation() {
        List<Load> loads = new ArrayList<>();
        history(LoadKind.SUPPORT).untouched().forEach(load -> loads.add(((Load.Support) load).holding()));
        history(LoadKind.TEMPERATURE).changeStated(load -> {
            int node = ((Load.Temperature) load).node();
            List<Load> old = history(LoadKind.TEMPERATURE).inherited().get("" + node);
            double base = old == null
                    ? initialTemperature(node)
                    : old.get(0).magnitude().before();
            return load.with(new Magnitude(base, base + load.magnitude().value(), null));
        });
        histories().values().forEach(history -> loads.addAll(history.takeStated()));
        return loads;
    }
}

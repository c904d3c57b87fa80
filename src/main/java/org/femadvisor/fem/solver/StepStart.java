package org.femadvisor.fem.solver;

import java.util.List;
import org.femadvisor.fem.analysis.Event;
import org.femadvisor.fem.assembly.HeatLoads;
import org.femadvisor.fem.model.Constraint;
import org.femadvisor.fem.model.Interaction;
import org.femadvisor.fem.model.Material;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.model.Procedure;
import org.femadvisor.fem.model.Step;
import org.femadvisor.fem.model.Timing;
import org.femadvisor.fem.space.Space;

/** Describes a step to the controller. */
final class StepStart {
    private StepStart() {}

    static Event.Started event(Space space, Step step, Integrator integrator) {
        Model model = space.model();
        Timing timing = step.timing();
        Procedure procedure = step.procedure();
        double period = timing.period();
        boolean mechanical = procedure.mechanical();
        List<Interaction> laws = mechanical
                ? model.constraints(Constraint.Contact.class).stream()
                        .map(Constraint.Contact::interaction)
                        .toList()
                : List.of();
        boolean riks = procedure.pathEnd() != null;
        boolean finite = mechanical && step.finite();
        boolean plastic = mechanical && model.uses(Material::dependsOnPath);
        boolean rubber = mechanical && model.uses(material -> material.hyperelasticity() != null);
        boolean contact = !laws.isEmpty();
        boolean hardContact = laws.stream().anyMatch(Interaction::hard);
        boolean friction = laws.stream().anyMatch(Interaction::rubs);
        double shortest = procedure.transientHeat() ? new HeatLoads(space, step).shortestStep() / period : 0;
        return new Event.Started(
                step.number(),
                timing.initial() / period,
                timing.minimum() / period,
                timing.maximum() / period,
                timing.fixed(),
                timing.mostIncrements(),
                riks,
                finite,
                plastic,
                rubber,
                integrator.factorCost(),
                integrator.marching(),
                procedure.timed(),
                procedure.inertial(),
                procedure.explicit(),
                model.nonlinear(step),
                procedure.thermal(),
                mechanical,
                contact,
                hardContact,
                friction,
                shortest);
    }
}

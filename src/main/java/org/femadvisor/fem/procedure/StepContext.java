package org.femadvisor.fem.procedure;

import java.util.Optional;
import java.util.function.Consumer;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.analysis.Controller;
import org.femadvisor.fem.assembly.Elements;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.model.Procedure;
import org.femadvisor.fem.model.Step;
import org.femadvisor.fem.solver.Equations;
import org.femadvisor.fem.solver.HeatEquations;
import org.femadvisor.fem.solver.IncrementLoop;
import org.femadvisor.fem.solver.Integrator;
import org.femadvisor.fem.solver.Solution;
import org.femadvisor.fem.solver.Statistics;
import org.femadvisor.fem.solver.Stop;
import org.femadvisor.fem.solver.Temperatures;
import org.femadvisor.fem.solver.TimeMarching;
import org.femadvisor.fem.solver.TimeScheme;
import org.femadvisor.fem.space.Configuration;

/** What a procedure works with in one step. */
record StepContext(
        Elements elements,
        Step step,
        CarriedState carried,
        Controller controller,
        Results results,
        Statistics statistics) {
    Model model() {
        return elements.model();
    }

    /** The state in which a general mechanical step begins. A static one has yet to take up the temperatures of a heat step. */
    Configuration start() {
        Configuration reached = carried.configuration(step).withFinite(step.finite());
        return step.procedure().kind() == Procedure.Kind.STATIC
                ? reached.heated(carried.strainingTemperatures())
                : reached;
    }

    /** The equations of a general mechanical step. */
    Equations equations() {
        Configuration start = start();
        Temperatures temperatures = step.procedure().thermal()
                ? new HeatEquations(elements, step, start, statistics)
                : Temperatures.prescribed(
                        step, start.temperature(), carried.configuration(step).temperature());
        Equations equations = new Equations(elements, step, start, carried.contacts(), temperatures, statistics);
        if (model().nonlinear(step) && !step.procedure().inertial()) {
            carried.before(step)
                    .filter(before -> !before.step().procedure().inertial())
                    .ifPresent(before -> equations.release(Vectors.plus(before.internal(), -1, before.external())));
        }
        return equations;
    }

    /** The equations of a small change about a base state. */
    Equations perturbation(Elements changing, Configuration base) {
        Temperatures temperatures = Temperatures.prescribed(step, base.temperature(), base.temperature());
        return new Equations(changing, step, base, carried.contacts(), temperatures, statistics);
    }

    /** Runs the increment loop. Later steps start from its last equilibrium. */
    Optional<Stop> increments(Integrator integrator) {
        Consumer<Solution> keep = solution -> {
            carried.advance(solution);
            results.equilibrium(solution);
        };
        return new IncrementLoop(elements.space(), step, integrator, controller, keep, statistics).run();
    }

    /** Runs it forward in time. */
    Optional<Stop> march(Configuration start, TimeScheme scheme) {
        return increments(new TimeMarching(elements, step, start, scheme));
    }
}

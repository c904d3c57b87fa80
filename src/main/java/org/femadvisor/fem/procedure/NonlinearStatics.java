package org.femadvisor.fem.procedure;

import java.util.Optional;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.model.Procedure;
import org.femadvisor.fem.model.Step;
import org.femadvisor.fem.solver.PathFollowing;
import org.femadvisor.fem.solver.Stop;

/** The equilibrium path of a step with large displacements or nonlinear materials. */
final class NonlinearStatics implements StepProcedure {
    @Override
    public boolean solves(Model model, Step step) {
        return step.procedure().kind() == Procedure.Kind.STATIC && model.nonlinear(step);
    }

    @Override
    public Optional<Stop> run(StepContext context) {
        return context.increments(new PathFollowing(context.equations(), context.start(), context.controller()));
    }
}

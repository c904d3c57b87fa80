package org.femadvisor.fem.procedure;

import java.util.Optional;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.model.Procedure;
import org.femadvisor.fem.model.Step;
import org.femadvisor.fem.solver.ImplicitScheme;
import org.femadvisor.fem.solver.Stop;
import org.femadvisor.fem.space.Configuration;

/** Dynamics by the rule of Hilber, Hughes and Taylor. */
final class ImplicitDynamics implements StepProcedure {
    @Override
    public boolean solves(Model model, Step step) {
        return step.procedure().kind() == Procedure.Kind.DYNAMIC;
    }

    @Override
    public Optional<Stop> run(StepContext context) {
        Configuration start = context.start();
        return context.march(
                start,
                ImplicitScheme.dynamic(
                        context.equations(), start, context.carried().velocity(), context.controller()));
    }
}

package org.femadvisor.fem.procedure;

import java.util.Optional;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.model.Procedure;
import org.femadvisor.fem.model.Step;
import org.femadvisor.fem.solver.CentralDifferences;
import org.femadvisor.fem.solver.Stop;
import org.femadvisor.fem.space.Configuration;

/** Dynamics by central differences. */
final class ExplicitDynamics implements StepProcedure {
    @Override
    public boolean solves(Model model, Step step) {
        return step.procedure().kind() == Procedure.Kind.DYNAMIC
                && step.procedure().explicit();
    }

    @Override
    public Optional<Stop> run(StepContext context) {
        Configuration start = context.start();
        return context.march(
                start,
                new CentralDifferences(
                        context.equations(), start, context.carried().velocity(), context.controller()));
    }
}

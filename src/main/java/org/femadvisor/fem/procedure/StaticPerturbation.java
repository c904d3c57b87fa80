package org.femadvisor.fem.procedure;

import java.util.Optional;
import org.femadvisor.fem.assembly.Elements;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.model.Procedure;
import org.femadvisor.fem.model.Step;
import org.femadvisor.fem.solver.Stop;
import org.femadvisor.fem.space.Configuration;

/** A linear static step about the temperatures of the last state, which are free of strain for it. */
final class StaticPerturbation implements StepProcedure {
    @Override
    public boolean solves(Model model, Step step) {
        return step.procedure().kind() == Procedure.Kind.STATIC && step.perturbation();
    }

    @Override
    public Optional<Stop> run(StepContext context) {
        CarriedState carried = context.carried();
        Configuration start =
                carried.rest().heated(carried.configuration(context.step()).temperature());
        Elements linear = context.elements().linearisedAt(start.temperature());
        return LinearStatics.solve(context, context.perturbation(linear, start), start, solution -> {});
    }
}

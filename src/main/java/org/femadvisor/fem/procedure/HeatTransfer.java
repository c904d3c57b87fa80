package org.femadvisor.fem.procedure;

import java.util.Optional;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.model.Step;
import org.femadvisor.fem.solver.HeatScheme;
import org.femadvisor.fem.solver.Stop;
import org.femadvisor.fem.space.Configuration;

/** Steady or transient conduction of heat in a body that stays where it is. */
final class HeatTransfer implements StepProcedure {
    @Override
    public boolean solves(Model model, Step step) {
        return step.procedure().thermal() && !step.procedure().mechanical();
    }

    @Override
    public Optional<Stop> run(StepContext context) {
        Configuration start = context.carried().configuration(context.step());
        return context.march(
                start,
                new HeatScheme(context.elements(), context.step(), start, context.controller(), context.statistics()));
    }
}

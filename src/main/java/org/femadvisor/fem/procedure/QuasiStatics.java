package org.femadvisor.fem.procedure;

import java.util.Optional;
import org.femadvisor.fem.model.Constraint;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.model.Procedure;
import org.femadvisor.fem.model.Step;
import org.femadvisor.fem.solver.ImplicitScheme;
import org.femadvisor.fem.solver.Stop;
import org.femadvisor.fem.space.Configuration;

/** Equilibrium that can only go forward in time: with contact, or coupled with the conduction of heat. */
final class QuasiStatics implements StepProcedure {
    @Override
    public boolean solves(Model model, Step step) {
        Procedure procedure = step.procedure();
        boolean contact = procedure.kind() == Procedure.Kind.STATIC
                && !model.constraints(Constraint.Contact.class).isEmpty();
        return contact || (procedure.thermal() && procedure.mechanical());
    }

    @Override
    public Optional<Stop> run(StepContext context) {
        Configuration start = context.start();
        return context.march(start, ImplicitScheme.quasiStatic(context.equations(), start, context.controller()));
    }
}

package org.femadvisor.fem.procedure;

import java.util.Optional;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.model.Step;
import org.femadvisor.fem.solver.Stop;

/** How one kind of step is solved. */
interface StepProcedure {
    boolean solves(Model model, Step step);

    /** Hands each result to the context. Empty if the step has reached its end. */
    Optional<Stop> run(StepContext context);
}

package org.femadvisor.fem.procedure;

import java.util.List;
import java.util.Optional;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.model.Step;

/** The table of procedures. */
final class Procedures {
    /** The first that solves a step gets it. */
    private static final List<StepProcedure> TABLE = List.of(
            new Frequency(),
            new Buckling(),
            new HeatTransfer(),
            new StaticPerturbation(),
            new ExplicitDynamics(),
            new ImplicitDynamics(),
            new QuasiStatics(),
            new NonlinearStatics(),
            new LinearStatics());

    private Procedures() {}

    static Optional<StepProcedure> of(Model model, Step step) {
        return TABLE.stream().filter(procedure -> procedure.solves(model, step)).findFirst();
    }
}

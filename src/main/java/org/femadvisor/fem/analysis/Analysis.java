package org.femadvisor.fem.analysis;

import java.util.Optional;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.assembly.Assembler;
import org.femadvisor.fem.contact.Contacts;
import org.femadvisor.fem.element.Configuration;
import org.femadvisor.fem.element.Elements;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.model.Procedure;
import org.femadvisor.fem.model.Step;
import org.jspecify.annotations.Nullable;

/** Takes a model through its steps and hands over each result as it is found. */
public final class Analysis {
    private final Assembler assembler;
    private final Controller controller;
    private final Results results;
    private final Tally tally = new Tally();
    private final Configuration rest;
    private final Contacts contacts;
    private @Nullable Solution last;

    private Analysis(Elements elements, Controller controller, Results results) {
        assembler = new Assembler(elements);
        this.controller = controller;
        this.results = results;
        rest = Configuration.initial(elements.model());
        contacts = new Contacts(elements);
    }

    public static Outcome run(Elements elements, Controller controller, Results results) {
        Analysis analysis = new Analysis(elements, controller, results);
        for (Step step : elements.model().steps()) {
            analysis.tally.loadFactor = 0;
            Optional<Stop> stop = analysis.run(step);
            if (stop.isPresent()) {
                return analysis.tally.outcome(stop.get());
            }
            analysis.tally.loadFactor = step.procedure().pathEnd() == null ? 1 : analysis.tally.loadFactor;
        }
        return analysis.tally.outcome(null);
    }

    private Optional<Stop> run(Step step) {
        Solution before = step.perturbation() && !step.preloaded() ? null : last;
        double[] none = rest.displacement();
        if (step.procedure().modal()) {
            Configuration base = before == null ? rest : before.configuration();
            return new ModeFinder(
                            new StepSystem(assembler, step.measuredFromStart(), base, none, contacts, tally),
                            base,
                            before == null ? null : before.step())
                    .run(results);
        }
        Results keeping = solution -> {
            last = solution;
            results.equilibrium(solution);
        };
        Procedure procedure = step.procedure();
        if (!procedure.mechanical()) {
            Configuration start = before == null ? rest : before.configuration();
            return march(step, start, new HeatStepper(assembler, step, start, controller, tally), keeping);
        }
        boolean nonlinear = assembler.elements().model().nonlinear(step) && !step.perturbation();
        Configuration start = (before == null ? rest : before.configuration()).withFinite(nonlinear && step.finite());
        double[] reactions = before == null
                        || !nonlinear
                        || procedure.inertial()
                        || before.step().procedure().inertial()
                ? none
                : Vectors.plus(before.internal(), -1, before.external());
        StepSystem system = new StepSystem(
                step.perturbation() ? new Assembler(assembler.elements().linearised()) : assembler,
                step,
                start,
                reactions,
                contacts,
                tally);
        if (procedure.kind() != Procedure.Kind.STATIC || contacts.any()) {
            return march(
                    step,
                    start,
                    procedure.explicit()
                            ? new ExplicitStepper(system, start, velocity(before), controller)
                            : new ImplicitStepper(system, start, velocity(before), controller),
                    keeping);
        }
        return nonlinear
                ? new PathFollower(system, start, controller, keeping).run()
                : new LinearStep(system, start, controller, new Results() {
                            @Override
                            public void equilibrium(Solution solution) {
                                results.equilibrium(solution);
                            }

                            @Override
                            public void linear(Solution solution, Reanalysis reanalysis) {
                                last = step.perturbation() ? last : solution;
                                results.linear(solution, reanalysis);
                            }
                        })
                        .run();
    }

    private Optional<Stop> march(Step step, Configuration start, Stepper stepper, Results keeping) {
        return new TimeFollower(assembler.elements(), step, start, stepper, controller, keeping, tally).run();
    }

    /** That of the dynamic step before. The deck's initial one holds for the first such step. */
    private double[] velocity(@Nullable Solution before) {
        if (before != null && before.extras().velocity().length > 0) {
            return before.extras().velocity();
        }
        Model model = assembler.elements().model();
        double[] velocity = new double[model.freedomCount()];
        if (before == null
                || model.steps().stream()
                        .limit(before.step().number())
                        .noneMatch(step -> step.procedure().kind() == Procedure.Kind.DYNAMIC)) {
            model.physics().velocities().forEach((freedom, value) -> velocity[freedom] = value);
        }
        return velocity;
    }
}

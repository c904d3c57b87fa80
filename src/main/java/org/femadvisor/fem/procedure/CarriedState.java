package org.femadvisor.fem.procedure;

import java.util.Optional;
import org.femadvisor.fem.analysis.Plan;
import org.femadvisor.fem.assembly.Elements;
import org.femadvisor.fem.contact.Contacts;
import org.femadvisor.fem.model.Step;
import org.femadvisor.fem.solver.ImplicitScheme;
import org.femadvisor.fem.solver.Solution;
import org.femadvisor.fem.space.Configuration;
import org.jspecify.annotations.Nullable;

/** What the general steps of an analysis leave for the steps after them. */
final class CarriedState {
    private final Configuration rest;
    private final Contacts contacts;
    private @Nullable Solution last;
    private double[] velocity;
    private double[] strainingTemperatures;

    CarriedState(Elements elements) {
        rest = Configuration.initial(elements.space());
        contacts = new Contacts(elements, ImplicitScheme.tuning(Plan.CLASSIC));
        strainingTemperatures = rest.temperature();
        double[] initial = new double[rest.displacement().length];
        elements.model().physics().velocities().forEach((freedom, value) -> initial[freedom] = value);
        velocity = initial;
    }

    /** The unloaded model. */
    Configuration rest() {
        return rest;
    }

    Contacts contacts() {
        return contacts;
    }

    /** The equilibrium that a step builds on, if it builds on one. */
    Optional<Solution> before(Step step) {
        return step.perturbation() && !step.preloaded() ? Optional.empty() : Optional.ofNullable(last);
    }

    Configuration configuration(Step step) {
        return before(step).map(Solution::configuration).orElse(rest);
    }

    /** The initial velocities, until a step has changed them. */
    double[] velocity() {
        return velocity;
    }

    /** The temperatures of the last mechanical equilibrium. Those of a heat step since then have not yet strained the body. */
    double[] strainingTemperatures() {
        return strainingTemperatures;
    }

    void advance(Solution solution) {
        last = solution;
        if (solution.extras().velocity().length > 0) {
            velocity = solution.extras().velocity();
        }
    }

    void end(Step step) {
        if (last != null && last.step().procedure().mechanical()) {
            strainingTemperatures = last.configuration().temperature();
        }
        if (step.endsAtRest()) {
            velocity = new double[velocity.length];
        }
    }
}

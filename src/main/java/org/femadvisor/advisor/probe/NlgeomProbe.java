package org.femadvisor.advisor.probe;

import java.util.List;
import java.util.Optional;
import org.femadvisor.advisor.fact.Comparison;
import org.femadvisor.advisor.fact.ProbeRequest;
import org.femadvisor.fem.assembly.Elements;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.model.Procedure;
import org.femadvisor.fem.model.Step;
import org.femadvisor.format.FortranNumbers;
import org.jspecify.annotations.Nullable;

/** Solves all steps with NLGEOM. With the argument "step", it compares only the step whose number is the subject. */
final class NlgeomProbe implements Probe {
    /** In main solves. */
    private static final double WORK = 8;

    private final Baseline baseline;

    /** Each step may ask, and one solve answers them all. */
    private @Nullable KeyResults nonlinear;

    NlgeomProbe(Baseline baseline) {
        this.baseline = baseline;
    }

    @Override
    public double work(ProbeRequest request) {
        return nonlinear == null ? WORK * baseline.work() : 0;
    }

    @Override
    public Optional<Comparison> run(ProbeRequest request) {
        if (nonlinear == null) {
            Model model = baseline.model();
            nonlinear = baseline.solve(new Elements(
                    model.withSteps(model.steps().stream().map(Step::withFinite).toList())));
        }
        KeyResults variant = nonlinear;
        KeyResults main = request.argument().equals("step") ? ofStep(request.subject()) : baseline.results();
        return main.against(variant, request, "with NLGEOM")
                .filter(comparison -> baseline.conclusive(comparison, main, variant));
    }

    /** A step answers for those that build on it too, up to the next linear static one, which can be asked about itself. */
    private KeyResults ofStep(String subject) {
        int first = FortranNumbers.whole(subject);
        List<Step> steps = baseline.model().steps();
        int next = steps.stream()
                .filter(step -> step.number() > first
                        && !step.finite()
                        && step.procedure().kind() == Procedure.Kind.STATIC)
                .mapToInt(Step::number)
                .findFirst()
                .orElse(steps.size() + 1);
        return baseline.results().ofSteps(first, next - 1);
    }
}

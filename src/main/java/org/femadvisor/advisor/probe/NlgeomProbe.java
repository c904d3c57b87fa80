package org.femadvisor.advisor.probe;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.femadvisor.advisor.fact.Fact;
import org.femadvisor.advisor.fact.ProbeRequest;
import org.femadvisor.advisor.fact.ProbeSkipped;
import org.femadvisor.fem.assembly.Elements;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.model.Procedure;
import org.femadvisor.fem.model.Step;
import org.jspecify.annotations.Nullable;

/**
 * Solves all steps with NLGEOM. With the argument "step" the subject is the number of a step, and each linear static step
 * gets an answer of its own, also one that nobody has asked about.
 */
final class NlgeomProbe implements Probe {
    /** In main solves. */
    private static final double WORK = 8;

    private static final String TRIAL = "with NLGEOM";

    private final Baseline baseline;

    /** Each step may ask, and one solve answers them all. */
    private @Nullable KeyResults nonlinear;

    /** By the number of the step, for each id that has asked. */
    private final Map<String, Map<String, Fact>> answers = new LinkedHashMap<>();

    NlgeomProbe(Baseline baseline) {
        this.baseline = baseline;
    }

    @Override
    public double work(ProbeRequest request) {
        return nonlinear == null ? WORK * baseline.work() : 0;
    }

    @Override
    public Optional<? extends Fact> run(ProbeRequest request) {
        if (!request.argument().equals("step")) {
            return baseline.compare(nonlinear(), request, TRIAL);
        }
        return Optional.ofNullable(
                answers.computeIfAbsent(request.id(), id -> byStep(request)).get(request.subject()));
    }

    @Override
    public List<Fact> byProducts(ProbeRequest request) {
        return List.copyOf(answers.getOrDefault(request.id(), Map.of()).values());
    }

    private KeyResults nonlinear() {
        if (nonlinear == null) {
            Model model = baseline.model();
            nonlinear = baseline.solve(new Elements(
                    model.withSteps(model.steps().stream().map(Step::withFinite).toList())));
        }
        return nonlinear;
    }

    /** A step answers for those that build on it too, up to the next linear static one. */
    private Map<String, Fact> byStep(ProbeRequest request) {
        List<Step> steps = baseline.model().steps();
        int[] firsts = steps.stream()
                .filter(step -> !step.finite()
                        && (step.procedure().kind() == Procedure.Kind.STATIC
                                || request.subject().equals("" + step.number())))
                .mapToInt(Step::number)
                .toArray();
        Map<String, Fact> byStep = new LinkedHashMap<>();
        for (int k = 0; k < firsts.length; k++) {
            KeyResults main =
                    baseline.results().ofSteps(firsts[k], k + 1 < firsts.length ? firsts[k + 1] - 1 : steps.size());
            ProbeRequest own = new ProbeRequest(
                    request.id(), request.experiment(), "" + firsts[k], request.argument(), request.priority());
            answer(own, main).ifPresent(fact -> byStep.put(own.subject(), fact));
        }
        return byStep;
    }

    private Optional<Fact> answer(ProbeRequest request, KeyResults main) {
        KeyResults variant = nonlinear();
        return main.against(variant, request, TRIAL)
                .filter(comparison -> baseline.conclusive(comparison, main, variant))
                .map(Fact.class::cast)
                .or(() -> variant.endsBefore(main)
                        ? Optional.of(new ProbeSkipped(
                                request.id(), request.subject(), "the solve with NLGEOM stopped short"))
                        : Optional.empty());
    }
}

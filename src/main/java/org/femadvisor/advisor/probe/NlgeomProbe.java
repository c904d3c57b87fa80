package org.femadvisor.advisor.probe;

import java.util.Optional;
import org.femadvisor.advisor.fact.Comparison;
import org.femadvisor.advisor.fact.ProbeRequest;
import org.femadvisor.fem.assembly.Elements;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.model.Step;
import org.jspecify.annotations.Nullable;

/** Solves all steps with NLGEOM. */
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
        return baseline.compare(nonlinear, request, "with NLGEOM");
    }
}

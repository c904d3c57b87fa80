package org.femadvisor.advisor.probe;

import java.util.Objects;
import java.util.Optional;
import org.femadvisor.advisor.fact.BucklingFactor;
import org.femadvisor.advisor.fact.ProbeRequest;
import org.femadvisor.advisor.inspection.ModeShapes;
import org.femadvisor.fem.model.Step;
import org.femadvisor.fem.procedure.Reanalysis;

/** Finds the lowest buckling factor of a linear step, on the factorisation at hand. */
final class BucklingProbe implements Probe {
    private final Baseline baseline;

    BucklingProbe(Baseline baseline) {
        this.baseline = baseline;
    }

    @Override
    public Optional<String> obstacle(ProbeRequest request) {
        return baseline.reanalysis() == null ? Optional.of("it needs a linear static step") : Optional.empty();
    }

    @Override
    public double work(ProbeRequest request) {
        return reanalysis().bucklingWork();
    }

    @Override
    public Optional<BucklingFactor> run(ProbeRequest request) {
        Step step = baseline.requireLinearState().solution().step();
        return Optional.of(reanalysis()
                .buckling()
                .map(mode -> new BucklingFactor(
                        step.place(),
                        step.number(),
                        mode.value(),
                        ModeShapes.describe(baseline.model(), mode.vector())))
                .orElse(new BucklingFactor(step.place(), step.number(), Double.POSITIVE_INFINITY, "")));
    }

    private Reanalysis reanalysis() {
        return Objects.requireNonNull(baseline.reanalysis());
    }
}

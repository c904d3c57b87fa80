package org.femadvisor.advisor.probe;

import java.util.Objects;
import java.util.Optional;
import org.femadvisor.advisor.fact.Comparison;
import org.femadvisor.advisor.fact.Limits;
import org.femadvisor.advisor.fact.ProbeRequest;
import org.femadvisor.advisor.inspection.Regions;
import org.femadvisor.fem.analysis.Controller;
import org.femadvisor.fem.assembly.Elements;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.post.Snapshot;
import org.femadvisor.fem.procedure.Analysis;
import org.femadvisor.fem.procedure.Reanalysis;
import org.femadvisor.format.inp.Reading;
import org.jspecify.annotations.Nullable;

/**
 * The main solve so far, which experiments start from and are compared with.
 *
 * @param work its floating-point operations
 * @param linearState the state of its last linear step, or null
 * @param reanalysis the factorisation of that step while it is still at hand, and otherwise null
 * @param controller steers any nonlinear experiment
 */
public record Baseline(
        Reading reading,
        Regions regions,
        Elements elements,
        KeyResults results,
        double work,
        @Nullable Snapshot linearState,
        @Nullable Reanalysis reanalysis,
        Controller controller,
        Limits limits) {
    Model model() {
        return reading.model();
    }

    /** The obstacle to an experiment that starts from the state of a linear step. */
    Optional<String> lackOfLinearStep() {
        return linearState == null ? Optional.of("it needs a linear step") : Optional.empty();
    }

    Snapshot requireLinearState() {
        return Objects.requireNonNull(linearState);
    }

    /** Solves a variant of the problem. */
    KeyResults solve(Elements variant) {
        KeyResults found = new KeyResults();
        Analysis.run(variant, controller, found);
        return found;
    }

    /** Compares the main solve with a variant, if that allows a conclusion. */
    Optional<Comparison> compare(KeyResults variant, ProbeRequest request, String trial) {
        return results.against(variant, request, trial).filter(comparison -> conclusive(comparison, results, variant));
    }

    /** A variant that stopped short can show an effect in the steps that it finished, but cannot rule one out. */
    boolean conclusive(Comparison comparison, KeyResults main, KeyResults variant) {
        return !variant.endsBefore(main) || comparison.deviation() > limits.value("tolerated-error");
    }
}

package org.femadvisor.advisor.probe;

import java.util.Optional;
import org.femadvisor.advisor.fact.Fact;
import org.femadvisor.advisor.fact.ProbeRequest;

/** One kind of numerical experiment. {@link Probes} lists them all, and makes one of each for a {@link Baseline}. */
interface Probe {
    /** Why the experiment cannot be made on this model, if it cannot. */
    default Optional<String> obstacle(ProbeRequest request) {
        return Optional.empty();
    }

    /** An estimate of its floating-point operations, which the budget must allow. */
    double work(ProbeRequest request);

    /** What it measures, or nothing if it gives no answer. */
    Optional<? extends Fact> run(ProbeRequest request);
}

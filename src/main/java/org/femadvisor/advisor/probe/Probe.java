package org.femadvisor.advisor.probe;

import java.util.List;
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

    /** What its runs for such a request have measured without being asked. A fact may be given more than once. */
    default List<Fact> byProducts(ProbeRequest request) {
        return List.of();
    }
}

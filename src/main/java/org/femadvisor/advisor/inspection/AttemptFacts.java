package org.femadvisor.advisor.inspection;

import java.util.Arrays;
import java.util.List;
import org.femadvisor.advisor.fact.Attempt;
import org.femadvisor.advisor.fact.Limits;
import org.femadvisor.advisor.fact.StepCourse;
import org.femadvisor.fem.model.Place;

/** What the attempts at increments tell of a step, whichever solver made them. */
public final class AttemptFacts {
    private AttemptFacts() {}

    /** The mean ratio of the last three steps of a history of at least six residuals. */
    public static double rate(double[] residuals) {
        int last = residuals.length - 1;
        return last < 5 ? Double.NaN : Math.cbrt(residuals[last] / residuals[last - 3]);
    }

    public static StepCourse summary(
            Place place,
            String solver,
            int step,
            List<Attempt> all,
            boolean completed,
            double loadFactor,
            Limits limits) {
        double fastestLinear = limits.value("linear-convergence-rate");
        List<Attempt> own =
                all.stream().filter(attempt -> attempt.step() == step).toList();
        List<Attempt> kept = own.stream().filter(Attempt::converged).toList();
        List<Attempt> failed =
                own.stream().filter(attempt -> !attempt.converged()).toList();

        double[] linear = kept.stream()
                .mapToDouble(Attempt::rate)
                .filter(rate -> rate > fastestLinear && rate < 1)
                .toArray();
        int iterations = own.stream().mapToInt(Attempt::iterations).sum();
        int wasted = failed.stream().mapToInt(Attempt::iterations).sum();
        double failedSize =
                failed.isEmpty() ? Double.NaN : failed.get(failed.size() - 1).size();
        int finalFailures = own.size() - 1 - (kept.isEmpty() ? -1 : own.lastIndexOf(kept.get(kept.size() - 1)));
        double firstSize = own.isEmpty() ? Double.NaN : own.get(0).size();
        double largestSize = kept.stream().mapToDouble(Attempt::size).max().orElse(Double.NaN);
        double slowRate = Arrays.stream(linear).average().orElse(Double.NaN);
        return new StepCourse(
                place,
                solver,
                step,
                completed,
                loadFactor,
                kept.size(),
                iterations,
                failed.size(),
                wasted,
                failedSize,
                finalFailures,
                firstSize,
                largestSize,
                linear.length,
                slowRate);
    }
}

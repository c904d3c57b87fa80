package org.femadvisor.advisor.fact;

import org.femadvisor.fem.model.Place;

/**
 * How the increments of one step went.
 *
 * @param solver core, CalculiX or Abaqus
 * @param failures the attempts that were given up or rejected
 * @param wasted their iterations
 * @param failedSize the change of load of the last of them
 * @param finalFailures how many of them came after the last equilibrium
 * @param slow the attempts that converged at a steady rate above the limit linear-convergence-rate, and {@code slowRate} their mean rate
 */
public record StepCourse(
        Place place,
        String solver,
        int step,
        boolean completed,
        double loadFactor,
        int increments,
        int iterations,
        int failures,
        int wasted,
        double failedSize,
        int finalFailures,
        double firstSize,
        double largestSize,
        int slow,
        double slowRate)
        implements Fact {
    /** The slow attempts over the increments. */
    public double slowShare() {
        return (double) slow / increments;
    }
}

package org.femadvisor.advisor.fact;

/**
 * A measure that decides whether a convention of the deck's solver matters in a step. The lower it is, the more it does.
 *
 * @param convention what holds if the measure is below its limit
 */
public record ConventionMeasure(int step, double value, SolverConvention convention) implements Fact {
    public String kind() {
        return convention.kind();
    }
}

package org.femadvisor.fem.model;

/**
 * A step's span of time and the deck's wishes for its increments.
 *
 * @param start the total time at which the step begins
 * @param ramped whether loads grow over the step instead of jumping at its start
 * @param onset the short time over which a static step takes up a load that jumps, so that it can be cut back
 * @param fixed whether the deck asks for increments of constant size
 */
public record Timing(
        double start,
        double period,
        boolean ramped,
        double onset,
        double initial,
        double minimum,
        double maximum,
        boolean fixed,
        int mostIncrements) {
    /** A period of 1 with ramped loads, tried in one increment: the default of both solvers. */
    public static Timing unitPeriod(double start, int mostIncrements) {
        return new Timing(
                start,
                /* period= */ 1,
                /* ramped= */ true,
                /* onset= */ 0,
                /* initial= */ 1,
                /* minimum= */ 1e-5,
                /* maximum= */ 1,
                /* fixed= */ false,
                mostIncrements);
    }

    /** A period of 1 with ramped loads, in one increment that cannot be cut back. */
    public static Timing singleIncrement() {
        return new Timing(
                /* start= */ 0,
                /* period= */ 1,
                /* ramped= */ true,
                /* onset= */ 0,
                /* initial= */ 1,
                /* minimum= */ 1,
                /* maximum= */ 1,
                /* fixed= */ false,
                /* mostIncrements= */ 1);
    }

    public Timing withoutOnset() {
        return new Timing(start, period, ramped, 0, initial, minimum, maximum, fixed, mostIncrements);
    }
}

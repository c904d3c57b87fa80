package org.femadvisor.advisor.fact;

/**
 * One attempt at an increment, by our solver or in another solver's log.
 *
 * @param from the load at its start, as a share of the step
 * @param size the change of load; NaN if a path-following attempt failed
 * @param rate the mean ratio of its last residuals; NaN if it had too few
 */
public record Attempt(int step, int increment, double from, double size, boolean converged, int iterations, double rate)
        implements Fact {}

package org.femadvisor.advisor.fact;

/**
 * Conclusion: how closely the present step is followed in time.
 *
 * @param error the error that one time step may have
 * @param firstStep the longest first time step, as a share of the step
 */
public record TimeAccuracy(double error, double firstStep) implements Fact {}

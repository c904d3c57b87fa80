package org.femadvisor.advisor.fact;

/**
 * Conclusion: an experiment would settle a suspicion.
 *
 * @param id the suspected fault
 * @param experiment formulation, order, refinement, peak, nonlinear or buckling
 * @param subject the element type, or the step's number
 * @param argument the formulation or the element type to try
 * @param priority the highest is served first from the budget
 */
public record ProbeRequest(String id, String experiment, String subject, String argument, int priority)
        implements Fact {}

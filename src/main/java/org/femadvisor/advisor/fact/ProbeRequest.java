package org.femadvisor.advisor.fact;

/**
 * Conclusion: an experiment would settle a suspicion.
 *
 * @param id the suspected fault
 * @param experiment formulation, expansion, expansion-share, order, refinement, peak, nonlinear or buckling
 * @param subject the element type, or the step's number
 * @param argument the formulation to try: incompatible, mixed, full, or locking for a beam or shell; for an expansion, "all" compares every mode and rotation too
 * @param priority the highest is served first from the budget
 */
public record ProbeRequest(String id, String experiment, String subject, String argument, int priority)
        implements Fact {}

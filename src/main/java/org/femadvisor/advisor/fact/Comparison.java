package org.femadvisor.advisor.fact;

/**
 * The answer as the deck gives it beside the answer of an experiment.
 *
 * @param quantity deflection, stiffness, frequency or buckling factor
 * @param deviation the ratio's distance from one
 * @param stiffer whether the deck's own model is the stiffer of the two
 */
public record Comparison(
        String experiment,
        String region,
        String argument,
        String quantity,
        double actual,
        double reference,
        double ratio,
        double deviation,
        boolean stiffer)
        implements Fact {}

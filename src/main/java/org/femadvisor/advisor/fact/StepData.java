package org.femadvisor.advisor.fact;

import org.femadvisor.fem.model.Place;

/**
 * One step.
 *
 * @param procedure static, frequency, buckle, dynamic, steady-heat, transient-heat, steady-coupled, transient-coupled or other
 * @param equilibrium whether forces must balance without inertia
 * @param nonlinear whether geometry, a material, a spring or contact makes it so
 * @param drivers how many loads, temperatures and prescribed values differ from rest at some time in it
 * @param firstIncrement as a share of the step, and {@code largestIncrement} likewise
 * @param asksStress whether stresses are requested, in print or in a file
 * @param fewestIncrements what its controls need at best to reach the end
 */
public record StepData(
        int number,
        Place place,
        Place procedurePlace,
        String keyword,
        String procedure,
        boolean mechanical,
        boolean equilibrium,
        boolean inertial,
        boolean steadyHeat,
        boolean transientHeat,
        boolean finite,
        boolean nonlinear,
        boolean perturbation,
        boolean preloaded,
        int drivers,
        double fewestIncrements,
        int allowedIncrements,
        boolean fixedIncrements,
        boolean explicit,
        boolean riks,
        double firstIncrement,
        double largestIncrement,
        boolean asksStress)
        implements Fact {
    /** The step's number as the subject of a clue or an experiment, on which rules can join by an index. */
    public String subject() {
        return Integer.toString(number);
    }
}

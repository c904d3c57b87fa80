package org.femadvisor.fem.model;

import java.util.List;

/**
 * One step with all that acts in it, inherited or new.
 *
 * @param number counted from 1
 * @param finite whether displacements and strains may be large
 * @param perturbation whether the step looks at a small change and leaves the state before it alone
 * @param preloaded whether such a step starts from that state instead of the unloaded one
 */
public record Step(
        int number,
        Place place,
        Procedure procedure,
        Timing timing,
        boolean finite,
        boolean perturbation,
        boolean preloaded,
        List<Load> loads,
        List<Printout> printouts,
        boolean asksStress) {
    public <T extends Load> List<T> loads(Class<T> kind) {
        return loads.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    /** The step with its supports holding what they find, unless they prescribe something new. */
    public Step measuredFromStart() {
        return withLoads(loads.stream()
                .map(load -> load instanceof Load.Support support
                                && support.magnitude().before()
                                        == support.magnitude().value()
                        ? new Load.Support(
                                support.place(), support.node(), support.direction(), true, support.magnitude())
                        : load)
                .toList());
    }

    public Step withLoads(List<Load> others) {
        return new Step(
                number, place, procedure, timing, finite, perturbation, preloaded, others, printouts, asksStress);
    }

    public Step withFinite() {
        return new Step(number, place, procedure, timing, true, perturbation, preloaded, loads, printouts, asksStress);
    }

    /** A load's value at the end of the step. */
    public double finalValue(Load load) {
        return load.magnitude().at(timing.period(), timing);
    }
}

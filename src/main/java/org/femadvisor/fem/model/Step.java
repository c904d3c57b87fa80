package org.femadvisor.fem.model;

import java.util.List;

/**
 * One step with all that acts in it, inherited or new.
 *
 * @param number counted from 1
 * @param finite whether displacements and strains may be large
 * @param perturbation whether the step looks at a small change of the state before it and leaves that state alone
 */
public record Step(
        int number,
        Place place,
        Procedure procedure,
        Timing timing,
        boolean finite,
        boolean perturbation,
        List<Load> loads,
        List<Printout> printouts) {
    public <T extends Load> List<T> loads(Class<T> kind) {
        return loads.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    /** A load's value at the end of the step. */
    public double finalValue(Load load) {
        return load.magnitude().at(timing.period(), timing);
    }
}

package org.femadvisor.fem.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/**
 * One step with all that acts in it, inherited or new.
 *
 * @param number counted from 1
 * @param finite whether displacements and strains may be large
 * @param base the state that the step begins with
 * @param endsAtRest whether it takes away the velocities that the steps before it, or the initial conditions, have left
 */
public record Step(
        int number,
        Place place,
        Procedure procedure,
        Timing timing,
        boolean finite,
        Base base,
        boolean endsAtRest,
        List<SetLoad> setLoads,
        List<Printout> printouts,
        boolean asksStress) {
    /** What a step takes from the state that the general steps before it have reached. */
    public enum Base {
        /** A general step takes all of it, and changes it. The others look at a small change and leave it alone. */
        CONTINUED,
        /** Nothing. */
        UNLOADED,
        /** Its temperatures and closed contacts. */
        UNSTRESSED,
        /** Also the stiffness that its stress gives, on the initial geometry. */
        STRESSED,
        /** Also its deformation. */
        DEFORMED
    }

    /** Whether the step looks at a small change and leaves the state before it alone. */
    public boolean perturbation() {
        return base != Base.CONTINUED;
    }

    /** Whether such a step starts from that state instead of the unloaded one. */
    public boolean preloaded() {
        return perturbation() && base != Base.UNLOADED;
    }

    /** All loads and supports, member by member. The list is made for each call. */
    public List<Load> loads() {
        return loads(Load.class);
    }

    /** Those of one kind. */
    public <T extends Load> List<T> loads(Class<T> kind) {
        List<T> loads = new ArrayList<>();
        for (SetLoad set : setLoads) {
            if (kind.isInstance(set.load())) {
                set.forEachMember(load -> loads.add(kind.cast(load)));
            }
        }
        return Collections.unmodifiableList(loads);
    }

    /** The loads of one kind, set by set. */
    public Stream<SetLoad> setLoads(Class<? extends Load> kind) {
        return setLoads.stream().filter(set -> kind.isInstance(set.load()));
    }

    public Step withLoads(List<Load> others) {
        return new Step(
                number,
                place,
                procedure,
                timing,
                finite,
                base,
                endsAtRest,
                SetLoad.gather(others, line -> ""),
                printouts,
                asksStress);
    }

    public Step withFinite() {
        return new Step(number, place, procedure, timing, true, base, endsAtRest, setLoads, printouts, asksStress);
    }

    /** A load's value at the end of the step. */
    public double finalValue(Load load) {
        return load.magnitude().at(timing.period(), timing);
    }
}

package org.femadvisor.fem.model;

/** What a step computes. The keyword is empty if the step names none and is taken as static. */
public record Procedure(Place place, String keyword, Kind kind, boolean explicit) {
    /** The kinds of analysis that differ in what a model must provide. */
    public enum Kind {
        STATIC,
        FREQUENCY,
        BUCKLE,
        DYNAMIC,
        STEADY_HEAT,
        TRANSIENT_HEAT,
        STEADY_COUPLED,
        TRANSIENT_COUPLED,
        OTHER
    }

    /** Whether forces must balance without the help of inertia. */
    public boolean equilibrium() {
        return kind == Kind.STATIC
                || kind == Kind.BUCKLE
                || kind == Kind.STEADY_COUPLED
                || kind == Kind.TRANSIENT_COUPLED;
    }

    public boolean inertial() {
        return kind == Kind.FREQUENCY || kind == Kind.DYNAMIC;
    }

    public boolean mechanical() {
        return equilibrium() || inertial();
    }

    public boolean modal() {
        return kind == Kind.FREQUENCY || kind == Kind.BUCKLE;
    }

    public boolean steadyHeat() {
        return kind == Kind.STEADY_HEAT || kind == Kind.STEADY_COUPLED;
    }

    public boolean transientHeat() {
        return kind == Kind.TRANSIENT_HEAT || kind == Kind.TRANSIENT_COUPLED;
    }
}

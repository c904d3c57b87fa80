package org.femadvisor.fem.model;

import org.jspecify.annotations.Nullable;

/**
 * The size of a load in one step: a ramp from its earlier value, or its value times an amplitude.
 *
 * @param before the value at the end of the previous step
 */
public record Magnitude(
        double before, double value, @Nullable Amplitude amplitude) {
    public double at(double time, Timing timing) {
        if (amplitude != null) {
            return value * amplitude.at(time, timing.start());
        }
        return timing.ramped() ? before + (value - before) * time / timing.period() : value;
    }

    /** The same load as a later step inherits it. Only an amplitude over total time goes on acting. */
    public Magnitude after(Timing timing) {
        double reached = at(timing.period(), timing);
        return amplitude != null && amplitude.totalTime()
                ? new Magnitude(reached, value, amplitude)
                : new Magnitude(reached, reached, null);
    }

    public Magnitude from(double start) {
        return new Magnitude(start, value, amplitude);
    }
}

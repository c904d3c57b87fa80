package org.femadvisor.fem.model;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/** A factor over the time of the step or of the whole analysis. */
public record Amplitude(Table points, boolean totalTime, boolean smooth, double delay) {
    public double at(double stepTime, double stepStart) {
        double time = stepTime + (totalTime ? stepStart : 0) - delay;
        double[] times = points.arguments();
        for (int i = 1; smooth && i < times.length; i++) {
            if (time > times[i - 1] && time < times[i]) {
                double s = (time - times[i - 1]) / (times[i] - times[i - 1]);
                return points.at(times[i - 1] + (times[i] - times[i - 1]) * s * s * s * (10 - 15 * s + 6 * s * s))[0];
            }
        }
        return points.at(time)[0];
    }

    /** The step times of the points. */
    public DoubleStream corners(double stepStart) {
        return Arrays.stream(points.arguments()).map(time -> time + delay - (totalTime ? stepStart : 0));
    }
}

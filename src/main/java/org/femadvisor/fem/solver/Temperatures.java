package org.femadvisor.fem.solver;

import java.util.List;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.model.Load;
import org.femadvisor.fem.model.Step;
import org.femadvisor.fem.model.Timing;
import org.femadvisor.fem.space.Configuration;

/** Where the temperatures of a mechanical step come from. */
public interface Temperatures {
    /** Those at a load, with the body where a configuration has it. */
    double[] at(Configuration state, double load);

    /**
     * Those that the step prescribes. The other nodes go from one field to another over the step.
     *
     * @param end differs from the start where a heat step has found temperatures that have not yet strained the body
     */
    static Temperatures prescribed(Step step, double[] start, double[] end) {
        List<Load.Temperature> stated = step.loads(Load.Temperature.class);
        Timing timing = step.timing();
        return (state, load) -> {
            double time = load * timing.period();
            double[] temperatures =
                    Vectors.plus(start, Math.min(1, time / timing.period()), Vectors.plus(end, -1, start));
            for (Load.Temperature heated : stated) {
                temperatures[heated.node()] =
                        heated.magnitude().from(start[heated.node()]).at(time, timing);
            }
            return temperatures;
        };
    }
}

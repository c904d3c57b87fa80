package org.femadvisor.fem.procedure;

import java.util.List;
import java.util.stream.IntStream;
import org.femadvisor.fem.model.Procedure;
import org.femadvisor.fem.model.Step;
import org.femadvisor.fem.solver.Solution;

/**
 * The result of a frequency or buckling step. A pivot count has shown that no mode below the last is missing.
 *
 * @param values squared angular frequencies, or buckling factors, ascending
 * @param shapes scaled to unit modal mass, or to a largest component of one
 * @param skipped how many modes below the range asked for have a number, though they are not reported
 * @param followerShare the largest share of a buckling factor that is owed to pressures and spins following its mode
 */
public record Modes(Step step, double[] values, List<Solution> shapes, int skipped, double followerShare) {
    public boolean buckling() {
        return step.procedure().kind() == Procedure.Kind.BUCKLE;
    }

    /** The indices of the modes that strain the model. The first modes of a free body are rigid. */
    public IntStream flexible() {
        double highest = figure(values.length - 1);
        return IntStream.range(0, values.length).filter(mode -> buckling() || figure(mode) > 1e-3 * highest);
    }

    /** The buckling factor, or the frequency in cycles per time. */
    public double figure(int mode) {
        return buckling() ? values[mode] : Math.sqrt(Math.max(0, values[mode])) / (2 * Math.PI);
    }
}

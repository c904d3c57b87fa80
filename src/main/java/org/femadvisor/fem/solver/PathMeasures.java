package org.femadvisor.fem.solver;

import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.material.Tangent;
import org.femadvisor.fem.model.Material;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.model.Table;
import org.femadvisor.fem.space.Field;
import org.femadvisor.fem.space.Space;
import org.jspecify.annotations.Nullable;

/** What an equilibrium tells of the path ahead. */
final class PathMeasures {
    /** So many of the elements that yield most stand for all. */
    private static final int SAMPLED = 50;

    private PathMeasures() {}

    /** The length of a motion counts its translations alone, since rotations have other units. */
    static double length(Space space, double[] motion) {
        return Vectors.norm(space.motion().only(Field.DISPLACEMENT, motion));
    }

    /** Whether some yielding element has a curve that rises beyond its present plastic strain. */
    static boolean hardeningLeft(Model model, double[] plasticStrains) {
        double largest = Vectors.largest(plasticStrains);
        return IntStream.range(0, plasticStrains.length)
                .filter(element -> plasticStrains[element] >= 0.5 * largest && plasticStrains[element] > 0)
                .limit(SAMPLED)
                .anyMatch(element -> risesBeyond(model.material(element), plasticStrains[element]));
    }

    private static boolean risesBeyond(@Nullable Material material, double plasticStrain) {
        Material.Plasticity plasticity = material == null ? null : material.plasticity();
        if (plasticity == null) {
            return false;
        }
        Table curve = plasticity.curves().get(0);
        return curve.rows()[curve.rows().length - 1][0] > 1.001 * curve.at(plasticStrain)[0];
    }

    /**
     * The further load at which the softening along a tangent motion would end in a limit point. The force along it is
     * fitted as k s - c s^2, which peaks at k^2 / (4 c).
     */
    static double reach(Equations equations, Iterate at, double[] rate, EdgeMotion steepness) {
        double span = 1e-3 / steepness.largest();
        double[] free = at.reduction().expand(at.reduction().unknownsOf(rate));
        ToDoubleFunction<Iterate> force = state -> Vectors.dot(
                free, Vectors.plus(state.internal().forces(), -1, state.sums().external()));
        double here = force.applyAsDouble(at);
        double ahead = force.applyAsDouble(equations.evaluate(at.moved(span, free), at.load(), Tangent.NONE)) - here;
        double behind = force.applyAsDouble(equations.evaluate(at.moved(-span, free), at.load(), Tangent.NONE)) - here;
        double softening = -(ahead + behind) / (span * (ahead - behind));
        return softening > 0 ? 1 / (4 * softening) : Double.POSITIVE_INFINITY;
    }
}

package org.femadvisor.fem.analysis;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.element.Configuration;
import org.femadvisor.fem.element.Elements;
import org.femadvisor.fem.material.Tangent;
import org.femadvisor.fem.mesh.Family;
import org.femadvisor.fem.mesh.Mesh;
import org.femadvisor.fem.mesh.Shape;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.model.Table;

/** Sizes of motions and of plastic flow, free of units. */
public final class PathMeasures {
    private PathMeasures() {}

    /** The translations alone, since rotations have other units. */
    static double[] translations(double[] motion) {
        double[] kept = motion.clone();
        Arrays.setAll(kept, freedom -> freedom % Model.FREEDOMS < 3 ? kept[freedom] : 0);
        return kept;
    }

    static double length(double[] motion) {
        return Vectors.norm(translations(motion));
    }

    /** The largest turn and the largest stretch that a motion gives any element edge. */
    static double[] turnAndStretch(Elements elements, Configuration at, double[] motion) {
        return Arrays.stream(elements.active())
                .mapToObj(element -> turnAndStretch(elements.model().mesh(), element, at, motion))
                .reduce(new double[2], (a, b) -> new double[] {Math.max(a[0], b[0]), Math.max(a[1], b[1])});
    }

    /** The same for one element. */
    public static double[] turnAndStretch(Mesh mesh, int element, Configuration at, double[] motion) {
        double[] largest = new double[2];
        Shape shape = mesh.family(element) == Family.AXIAL_SPRING
                ? Shape.LINE2
                : mesh.type(element).shape();
        for (int edge = 0; edge < shape.edgeCount(); edge++) {
            int a = mesh.node(element, shape.edgeEnd(edge, 0));
            int b = mesh.node(element, shape.edgeEnd(edge, 1));
            Vec3 chord = mesh.position(b)
                    .minus(mesh.position(a))
                    .plus(at.finite() ? at.translation(b).minus(at.translation(a)) : Vec3.ZERO);
            Vec3 relative = Vec3.of(motion, Model.freedom(b, 0)).minus(Vec3.of(motion, Model.freedom(a, 0)));
            if (chord.norm() > 0) {
                largest[0] = Math.max(largest[0], relative.across(chord.unit()).norm() / chord.norm());
                largest[1] = Math.max(largest[1], Math.abs(relative.dot(chord.unit())) / chord.norm());
            }
        }
        return largest;
    }

    /** Whether some yielding element has a curve that rises beyond its present plastic strain. */
    static boolean hardeningLeft(Model model, double[] plasticStrains) {
        return IntStream.range(0, plasticStrains.length)
                .filter(element ->
                        plasticStrains[element] >= 0.5 * Vectors.largest(plasticStrains) && plasticStrains[element] > 0)
                .limit(50)
                .anyMatch(element -> {
                    Table curve = Objects.requireNonNull(Objects.requireNonNull(model.material(element))
                                    .plasticity())
                            .curves()
                            .get(0);
                    return curve.rows()[curve.rows().length - 1][0] > 1.001 * curve.at(plasticStrains[element])[0];
                });
    }

    /**
     * The further load at which the softening along a tangent motion would end in a limit point. The force along it is
     * fitted as k s - c s^2, which peaks at k^2 / (4 c).
     */
    static double reach(StepSystem system, Iterate at, double[] rate, double steepness) {
        double span = 1e-3 / steepness;
        double[] free = at.reduction.expand(IntStream.range(0, at.reduction.size())
                .mapToDouble(equation -> rate[at.reduction.freedomOf(equation)])
                .toArray());
        DoubleUnaryOperator force = share -> {
            Iterate there = system.evaluate(
                    at.configuration.displaced(Vectors.plus(at.displacement(), share, free)), at.load, Tangent.NONE);
            return Vectors.dot(free, Vectors.plus(there.forces.internal(), -1, there.external))
                    - Vectors.dot(free, Vectors.plus(at.forces.internal(), -1, at.external));
        };
        double ahead = force.applyAsDouble(span);
        double behind = force.applyAsDouble(-span);
        double softening = -(ahead + behind) / (span * (ahead - behind));
        return softening > 0 ? 1 / (4 * softening) : Double.POSITIVE_INFINITY;
    }
}

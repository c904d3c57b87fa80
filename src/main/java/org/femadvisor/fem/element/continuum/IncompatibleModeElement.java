package org.femadvisor.fem.element.continuum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.femadvisor.fem.algebra.Dense;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.element.Element;
import org.femadvisor.fem.element.ElementData;
import org.femadvisor.fem.element.Inertia;
import org.femadvisor.fem.element.Response;
import org.femadvisor.fem.material.Tangent;
import org.femadvisor.fem.mesh.ElementType;
import org.femadvisor.fem.mesh.Formulation;
import org.femadvisor.fem.mesh.Mesh;
import org.femadvisor.fem.mesh.Quadrature;
import org.femadvisor.fem.mesh.Shape;
import org.femadvisor.fem.mesh.ShapePoint;
import org.femadvisor.fem.space.Configuration;

/**
 * A linear box with the bending modes 1 - xi^2, whose amplitudes are the element's own unknowns (Taylor, Beresford and
 * Wilson, IJNME 10, 1976). They end its state.
 */
public final class IncompatibleModeElement implements Element {
    private final ElementData data;
    private final Shape shape;
    private final Continuum continuum;

    public IncompatibleModeElement(ElementData data) {
        this.data = data;
        shape = data.type().shape();
        continuum = new Continuum(data, pointsWithModes(data));
    }

    public static boolean serves(ElementType type) {
        return type.family().continuum() && type.formulation() == Formulation.INCOMPATIBLE;
    }

    /** Taylor's correction: the modes' gradients are taken at the centre, and weighted so that they integrate to zero. */
    private static List<IntegrationPoint> pointsWithModes(ElementData data) {
        Shape shape = data.type().shape();
        List<ShapePoint> rule = data.type().integrationPoints();
        List<IntegrationPoint> points = IntegrationPoint.of(data, rule);
        Vec3[] dual = IntegrationPoint.dualBase(
                Quadrature.of(shape, 1).get(0), data.cell().coordinates());
        double meanVolume =
                points.stream().mapToDouble(IntegrationPoint::volume).average().orElseThrow();
        List<IntegrationPoint> enriched = new ArrayList<>(points.size());
        for (int p = 0; p < points.size(); p++) {
            IntegrationPoint point = points.get(p);
            Vec3[] gradients = Arrays.copyOf(point.gradients(), shape.nodeCount() + dual.length);
            for (int axis = 0; axis < dual.length; axis++) {
                gradients[shape.nodeCount() + axis] =
                        dual[axis].times(-2 * rule.get(p).natural().get(axis) * meanVolume / point.volume());
            }
            enriched.add(new IntegrationPoint(
                    point.position(), point.volume(), gradients, Arrays.copyOf(point.hoop(), gradients.length)));
        }
        return enriched;
    }

    private int amplitudeCount() {
        return shape.dimension() * shape.dimension();
    }

    @Override
    public Response respond(Configuration state, Tangent tangent) {
        Mesh mesh = data.model().mesh();
        double[] committed = state.committed(data.element(), continuum.stateSize(), amplitudeCount());
        boolean linear = !state.finite() && !data.material().logarithmic();
        InnerModes modes = new InnerModes(
                (all, wanted) -> continuum.integrate(state, all, wanted),
                committed,
                mesh.radius(mesh.nodes(data.element())),
                linear);
        ElementMotion motion = continuum.motion(state);
        return modes.condense(motion.displacement(), motion.previous(), tangent);
    }

    @Override
    public DMatrixRMaj stressStiffness(Configuration state) {
        return continuum.stressStiffness(respond(state, Tangent.NONE));
    }

    /** The modes carry the curvature between the nodes of a bent element, and so their share of its mass. */
    @Override
    public DMatrixRMaj mass() {
        int nodal = shape.nodeCount() * shape.dimension();
        ElementMotion rest = new ElementMotion(new double[nodal + amplitudeCount()], null);
        DMatrixRMaj stiffness = continuum
                .integrate(Configuration.initial(data.space()), rest, Tangent.CONSISTENT)
                .tangent();
        DMatrixRMaj scalar = Inertia.integral(data.model(), data.cell(), Quadrature.of(shape, 3), this::functions);
        return Dense.congruent(
                InnerModes.following(stiffness, nodal),
                Inertia.spread(scalar, CommonOps_DDRM.identity(shape.dimension())));
    }

    private double[] functions(ShapePoint point) {
        double[] values = Arrays.copyOf(point.values(), shape.nodeCount() + shape.dimension());
        for (int axis = 0; axis < shape.dimension(); axis++) {
            values[shape.nodeCount() + axis] = 1 - Math.pow(point.natural().get(axis), 2);
        }
        return values;
    }
}

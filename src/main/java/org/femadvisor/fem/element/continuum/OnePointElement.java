package org.femadvisor.fem.element.continuum;

import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.femadvisor.fem.algebra.Dense;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.element.Element;
import org.femadvisor.fem.element.ElementData;
import org.femadvisor.fem.element.Response;
import org.femadvisor.fem.material.Tangent;
import org.femadvisor.fem.mesh.ElementType;
import org.femadvisor.fem.mesh.Formulation;
import org.femadvisor.fem.mesh.Quadrature;
import org.femadvisor.fem.mesh.Shape;
import org.femadvisor.fem.space.Configuration;

/**
 * A linear element with one integration point, and a stiffness on the hourglass modes that this point cannot see
 * (Flanagan and Belytschko, IJNME 17, 1981).
 */
public final class OnePointElement implements Element {
    /** The stiffness as a share of the element's own. It gives the deflections of CalculiX's C3D8R. */
    private static final double SHARE = 0.0005;

    private final ElementData data;
    private final IntegrationPoint point;
    private final Continuum continuum;

    public OnePointElement(ElementData data) {
        this.data = data;
        point = mean(IntegrationPoint.of(data, Quadrature.full(data.type().shape())));
        continuum = new Continuum(data, List.of(point));
    }

    public static boolean serves(ElementType type) {
        return type.family().continuum()
                && type.formulation() == Formulation.REDUCED
                && !type.shape().quadratic();
    }

    /** The uniform gradient, with which one point passes the patch test on any brick. */
    private static IntegrationPoint mean(List<IntegrationPoint> points) {
        double volume = points.stream().mapToDouble(IntegrationPoint::volume).sum();
        Vec3 position = Vec3.ZERO;
        Vec3[] gradients = new Vec3[points.get(0).hoop().length];
        Arrays.fill(gradients, Vec3.ZERO);
        double[] hoop = new double[gradients.length];
        for (IntegrationPoint each : points) {
            double share = each.volume() / volume;
            position = position.plus(each.position().times(share));
            Vectors.add(hoop, share, each.hoop());
            Arrays.setAll(gradients, node -> gradients[node].plus(each.gradients()[node].times(share)));
        }
        return new IntegrationPoint(position, volume, gradients, hoop);
    }

    @Override
    public Response respond(Configuration state, Tangent tangent) {
        ElementMotion motion = continuum.motion(state);
        Response response = continuum.integrate(state, motion, tangent);
        DMatrixRMaj hourglass = hourglassStiffness();
        double[] force = Dense.times(hourglass, motion.displacement());
        if (tangent != Tangent.NONE) {
            CommonOps_DDRM.addEquals(response.tangent(), hourglass);
        }
        double energy = Vectors.dot(force, motion.displacement()) / 2;
        return new Response(
                Vectors.plus(response.force(), 1, force),
                response.tangent(),
                response.state(),
                response.points(),
                energy);
    }

    /** There is one mode for each product of two or three reference coordinates, which the bits of {@code axes} name. */
    private DMatrixRMaj hourglassStiffness() {
        int nodes = point.gradients().length;
        int dimension = data.type().shape().dimension();
        double factor = SHARE
                * data.material().modulus()
                * point.volume()
                * Arrays.stream(point.gradients())
                        .mapToDouble(gradient -> gradient.dot(gradient))
                        .sum();
        DMatrixRMaj stiffness = new DMatrixRMaj(nodes * dimension, nodes * dimension);
        for (int axes = 3; axes < 1 << dimension; axes++) {
            if (Integer.bitCount(axes) < 2) {
                continue;
            }
            double[] mode = hourglassMode(axes);
            for (int k = 0; k < dimension; k++) {
                double[] vector = new double[nodes * dimension];
                for (int a = 0; a < nodes; a++) {
                    vector[dimension * a + k] = mode[a];
                }
                Dense.addOuter(stiffness, factor, vector, vector);
            }
        }
        return stiffness;
    }

    /** The mode is made orthogonal to every linear field, so its stiffness holds under large rotations too. */
    private double[] hourglassMode(int axes) {
        Shape shape = data.type().shape();
        double[] mode = new double[shape.nodeCount()];
        Vec3 moment = Vec3.ZERO;
        for (int a = 0; a < mode.length; a++) {
            mode[a] = 1;
            for (int axis = 0; axis < shape.dimension(); axis++) {
                mode[a] *= (axes >> axis & 1) == 0 ? 1 : shape.node(a).get(axis);
            }
            moment = moment.plus(Vec3.of(data.cell().coordinates(), 3 * a).times(mode[a]));
        }
        for (int a = 0; a < mode.length; a++) {
            mode[a] -= moment.dot(point.gradients()[a]);
        }
        return mode;
    }

    @Override
    public DMatrixRMaj stressStiffness(Configuration state) {
        return continuum.stressStiffness(state);
    }

    @Override
    public DMatrixRMaj mass() {
        return continuum.mass();
    }
}

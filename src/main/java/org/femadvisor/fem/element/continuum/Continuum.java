package org.femadvisor.fem.element.continuum;

import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.femadvisor.fem.algebra.Dense;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.element.Element;
import org.femadvisor.fem.element.ElementData;
import org.femadvisor.fem.element.Inertia;
import org.femadvisor.fem.element.Response;
import org.femadvisor.fem.material.Tangent;
import org.femadvisor.fem.mesh.Family;
import org.femadvisor.fem.space.Cell;
import org.femadvisor.fem.space.Configuration;

/**
 * Every solid, plane and axisymmetric element, in total Lagrangian form. Its integration points hold the geometry, its
 * kinematics give the strain, and its material points the stress.
 */
public final class Continuum implements Element {
    private final ElementData data;
    private final Cell cell;
    private final int[] freedoms;
    private final List<IntegrationPoint> points;
    private final Kinematics.Kind kinematicsKind;

    public Continuum(ElementData data) {
        this(data, IntegrationPoint.of(data, data.type().integrationPoints()));
    }

    /** With integration points whose gradients a formulation has changed. */
    Continuum(ElementData data, List<IntegrationPoint> points) {
        this.data = data;
        this.points = points;
        cell = data.cell();
        freedoms = data.freedoms();
        kinematicsKind = VolumeProjection.suits(data.type(), points)
                ? VolumeProjection.kind(data, points)
                : DisplacementKinematics.kind(points);
    }

    @Override
    public Response respond(Configuration state, Tangent tangent) {
        return integrate(state, motion(state), tangent);
    }

    ElementMotion motion(Configuration state) {
        return ElementMotion.of(state, freedoms);
    }

    /** The weak form: f = int B^T S dV, and K = int B^T C B dV plus the stiffness of the stress. */
    Response integrate(Configuration state, ElementMotion motion, Tangent tangent) {
        Kinematics kinematics = kinematicsKind.at(motion.displacement(), state.finite());
        MaterialPoints material = materialPoints(state, motion, tangent);
        boolean geometric = tangent != Tangent.NONE && state.finite();
        double[] force = new double[motion.size()];
        DMatrixRMaj stiffness =
                tangent == Tangent.NONE ? new DMatrixRMaj(0, 0) : new DMatrixRMaj(force.length, force.length);

        for (int p = 0; p < points.size(); p++) {
            double volume = points.get(p).volume();
            Deformation deformation = kinematics.at(p);
            MaterialPoints.Stress stress = material.at(p, deformation.strain());
            Vectors.add(force, volume, Dense.transposedTimes(deformation.operator(), stress.value()));
            if (tangent != Tangent.NONE) {
                Dense.addUpperCongruent(stiffness, volume, deformation.operator(), stress.moduli());
            }
            if (geometric) {
                kinematics.addStressStiffness(stiffness, p, stress.ofLaw());
            }
        }
        if (geometric) {
            kinematics.addCoupledStressStiffness(stiffness, material.stresses());
        }

        Dense.mirror(stiffness);
        Response response = new Response(force, stiffness, material.trialState(), material.results(kinematics), 0);
        return kinematics.inverted() ? response.inadmissible() : response;
    }

    /** In a mixed iteration the material sees extrapolated strains. A law that follows the volume gets that extrapolated too. */
    private MaterialPoints materialPoints(Configuration state, ElementMotion motion, Tangent tangent) {
        MaterialPoints exact = new MaterialPoints(data, cell, points, state, tangent);
        double[] previous = motion.previous();
        if (previous == null) {
            return exact;
        }
        Kinematics earlier = kinematicsKind.at(previous, true);
        double[] change = Vectors.plus(motion.displacement(), -1, previous);
        boolean byVolume = data.material().logarithmic() && data.type().family() != Family.PLANE_STRESS;
        return exact.linearisedAbout(p -> earlier.at(p).extrapolated(change, byVolume));
    }

    @Override
    public DMatrixRMaj stressStiffness(Configuration state) {
        return stressStiffness(respond(state, Tangent.NONE));
    }

    /** That of the stresses in a response, on the element's freedoms. */
    DMatrixRMaj stressStiffness(Response response) {
        int size = points.get(0).gradients().length * cell.basis().shape().dimension();
        DMatrixRMaj stiffness = new DMatrixRMaj(size, size);
        for (int p = 0; p < points.size(); p++) {
            points.get(p)
                    .addStressStiffness(
                            stiffness,
                            points.get(p).volume(),
                            response.points().get(p).conjugate());
        }
        return CommonOps_DDRM.extract(stiffness, 0, freedoms.length, 0, freedoms.length);
    }

    @Override
    public DMatrixRMaj mass() {
        return Inertia.mass(data.model(), cell);
    }

    /** How many numbers its material points remember. */
    int stateSize() {
        return points.size()
                * MaterialPoints.law(data, data.material(), points.get(0), false)
                        .stateSize();
    }
}

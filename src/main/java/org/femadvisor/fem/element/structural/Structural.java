package org.femadvisor.fem.element.structural;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.femadvisor.fem.algebra.Dense;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.element.Element;
import org.femadvisor.fem.element.ElementData;
import org.femadvisor.fem.element.Inertia;
import org.femadvisor.fem.element.Response;
import org.femadvisor.fem.material.Tangent;
import org.femadvisor.fem.mesh.ElementType;
import org.femadvisor.fem.mesh.Family;
import org.femadvisor.fem.mesh.ShapePoint;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.space.Configuration;

/** Every beam and shell: a fibre model, integrated over its material points. */
public final class Structural implements Element {
    private final ElementData data;
    private final FibreModel fibres;

    /** Which of six freedoms for each node the element has. */
    private final int[] own;

    private final Pose rest;

    /** Under small displacements each strain is its gradient at rest times the displacements. */
    private final IdentityHashMap<Strain, double[]> gradientsAtRest = new IdentityHashMap<>();

    public Structural(ElementData data) {
        this.data = data;
        fibres = FibreModel.of(data.model(), data.element(), data.type(), data::material);
        own = own(data.type());
        rest = new Pose(data.model().mesh(), data.cell().functions(), null, false);
        fibres.strains().forEach(strain -> gradientsAtRest.put(strain, rest.gradient(strain)));
    }

    /** The integration points along a beam or over a shell. */
    public static List<ShapePoint> rule(ElementType type) {
        return type.family() == Family.SHELL ? ShellStrains.rule(type) : BeamStrains.rule(type);
    }

    static int[] own(ElementType type) {
        return IntStream.range(0, 6 * type.nodeCount())
                .filter(k -> (type.family().freedoms() >> (k % 6) & 1) != 0)
                .toArray();
    }

    private FibreSums sums(Configuration state, Tangent tangent) {
        return new FibreSums(data, fibres, StructuralKinematics.of(data, state, rest, gradientsAtRest), state, tangent);
    }

    @Override
    public Response respond(Configuration state, Tangent tangent) {
        FibreSums sums = sums(state, tangent);
        DMatrixRMaj stiffness = sums.stiffness();
        if (tangent != Tangent.NONE && state.finite()) {
            CommonOps_DDRM.addEquals(stiffness, sums.stressStiffness());
        }
        return new Response(
                Dense.gather(sums.force(), own),
                tangent == Tangent.NONE ? stiffness : Dense.part(stiffness, own, own),
                sums.trialState(),
                sums.results(),
                0);
    }

    @Override
    public DMatrixRMaj stressStiffness(Configuration state) {
        return Dense.part(sums(state, Tangent.NONE).stressStiffness(), own, own);
    }

    /** The second derivative of half the sum of each mass times its squared position. */
    @Override
    public DMatrixRMaj mass() {
        Model model = data.model();
        Strain energy = new Strain(FibreModel.massPoints(model, data.element()).stream()
                .map(point -> new Strain.Term(
                        point.volume() * Inertia.density(model, data.element(), point.material()) / 2,
                        point.place(),
                        point.place()))
                .toList());
        return Dense.part(rest.curvature(energy, false), own, own);
    }

    /**
     * The section forces at each integration point. For a shell, per width: N11, N22, N12, M11, M22, M12. For a beam: the
     * axial force, the shear forces along axes 1 and 2, the torque, and the moments about axes 1 and 2.
     */
    public List<double[]> sectionForces(Configuration state) {
        FibreSums sums = sums(state, Tangent.NONE);
        ElementType type = data.model().mesh().type(data.element());
        List<double[]> forces = new ArrayList<>();
        for (int station = 0; station < fibres.stations().size(); station++) {
            double extent = fibres.stations().get(station).points().stream()
                            .mapToDouble(FibreModel.Point::volume)
                            .sum()
                    / data.model().breadth(data.element(), Vec3.ZERO);
            double[] integrals = type.family() == Family.SHELL
                    ? sums.resultants().get(station)
                    : BeamStrains.sectionForces(type, sums, station, extent);
            forces.add(Vectors.scaled(1 / extent, integrals));
        }
        return forces;
    }
}

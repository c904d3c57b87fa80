package org.femadvisor.fem.element.discrete;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.ejml.data.DMatrixRMaj;
import org.femadvisor.fem.algebra.Dense;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.element.Element;
import org.femadvisor.fem.element.ElementData;
import org.femadvisor.fem.element.Response;
import org.femadvisor.fem.material.Tangent;
import org.femadvisor.fem.mesh.Family;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.model.Section;
import org.femadvisor.fem.space.Configuration;

/** A linear or tabulated spring: along the line between two nodes, or on one fixed direction at each node. */
public final class Spring implements Element {
    private final Model model;
    private final int element;
    private final Section.SpringLaw law;
    private final int[] freedoms;

    public Spring(ElementData data) {
        model = data.model();
        element = data.element();
        law = Objects.requireNonNull(data.section().spring());
        freedoms = data.freedoms();
    }

    @Override
    public DMatrixRMaj mass() {
        return new DMatrixRMaj(freedoms.length, freedoms.length);
    }

    @Override
    public DMatrixRMaj stressStiffness(Configuration configuration) {
        DMatrixRMaj stiffness = mass();
        if (model.mesh().family(element) == Family.AXIAL_SPRING) {
            Vec3 chord = model.mesh()
                    .position(model.mesh().node(element, 1))
                    .minus(model.mesh().position(model.mesh().node(element, 0)));
            addSwing(
                    stiffness,
                    chord,
                    Vec3.of(respond(configuration, Tangent.NONE).force(), 3).dot(chord.unit()));
        }
        return stiffness;
    }

    /** A force along a chord resists the chord's turning. */
    private static void addSwing(DMatrixRMaj stiffness, Vec3 chord, double force) {
        Vec3 across = chord.perpendicular();
        for (Vec3 side : List.of(across, chord.unit().cross(across))) {
            Dense.addOuter(
                    stiffness,
                    force / chord.norm(),
                    SpringElongation.between(side, side),
                    SpringElongation.between(side, side));
        }
    }

    @Override
    public Response respond(Configuration configuration, Tangent tangent) {
        int[] nodes = model.mesh().nodes(element);
        double[] operator = SpringElongation.of(model, element);
        double elongation = Vectors.dot(operator, Dense.gather(configuration.displacement(), freedoms));
        boolean turns = configuration.finite() && model.mesh().family(element) == Family.AXIAL_SPRING;
        Vec3 chord = Vec3.ZERO;
        if (turns) {
            Vec3 initial = model.mesh().position(nodes[1]).minus(model.mesh().position(nodes[0]));
            chord = initial.plus(configuration.translation(nodes[1])).minus(configuration.translation(nodes[0]));
            operator = SpringElongation.between(chord.unit(), chord.unit());
            elongation = chord.norm() - initial.norm();
        }
        double temperature = Arrays.stream(Dense.gather(configuration.temperature(), nodes))
                .average()
                .orElseThrow();
        double slope =
                law.nonlinear() ? law.table().slope(elongation) : law.table().at(temperature)[0];
        double force = law.nonlinear() ? law.table().at(elongation)[0] : slope * elongation;
        DMatrixRMaj stiffness = new DMatrixRMaj(freedoms.length, freedoms.length);
        Dense.addOuter(stiffness, slope, operator, operator);
        if (turns) {
            addSwing(stiffness, chord, force);
        }
        return new Response(Vectors.scaled(force, operator), stiffness, new double[0], List.of(), 0);
    }
}

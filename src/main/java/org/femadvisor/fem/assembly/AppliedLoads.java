package org.femadvisor.fem.assembly;

import java.util.Arrays;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.model.ElementType;
import org.femadvisor.fem.model.Face;
import org.femadvisor.fem.model.Load;
import org.femadvisor.fem.model.Material;
import org.femadvisor.fem.model.Mesh;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.model.Quadrature;
import org.femadvisor.fem.model.Shape;
import org.femadvisor.fem.model.ShapePoint;
import org.femadvisor.fem.model.Step;
import org.femadvisor.fem.model.Table;

/** Turns a step's loads into consistent nodal forces and nodal temperatures. */
public final class AppliedLoads {
    private final Model model;
    private final Mesh mesh;
    private final Step step;

    public AppliedLoads(Model model, Step step) {
        this.model = model;
        this.mesh = model.mesh();
        this.step = step;
    }

    /** The forces on all freedoms at a step time. */
    public double[] forces(double time) {
        double[] forces = new double[model.freedomCount()];
        for (Load load : step.loads()) {
            add(forces, load, load.magnitude().at(time, step.timing()));
        }
        return forces;
    }

    /** Adds one load at a given magnitude. */
    public void add(double[] forces, Load load, double magnitude) {
        if (magnitude == 0) {
            return;
        }
        if (load instanceof Load.Force force && force.direction() < Model.FREEDOMS) {
            add(
                    forces,
                    Model.freedom(force.node(), force.direction() / 3 * 3),
                    model.direction(force.node(), force.direction()).times(magnitude));
        } else if (load instanceof Load.OnFace onFace) {
            addFace(forces, onFace, magnitude);
        } else if (load instanceof Load.OnBody onBody) {
            Arrays.stream(onBody.elements()).forEach(element -> addBody(forces, onBody, element, magnitude));
        }
    }

    private static void add(double[] forces, int first, Vec3 force) {
        forces[first] += force.x();
        forces[first + 1] += force.y();
        forces[first + 2] += force.z();
    }

    private static void spread(double[] forces, int[] nodes, ShapePoint point, Vec3 force) {
        for (int a = 0; a < nodes.length; a++) {
            add(forces, Model.freedom(nodes[a], 0), force.times(point.values()[a] * point.weight()));
        }
    }

    private void addFace(double[] forces, Load.OnFace load, double magnitude) {
        Face face = load.face();
        int[] nodes = mesh.nodes(face);
        double[] coordinates = mesh.coordinates(nodes);
        Vec3 direction = load.direction();
        for (ShapePoint point : Quadrature.fine(mesh.shape(face))) {
            double breadth = face.side() < 0 ? 1 : model.breadth(face.element(), point.position(coordinates));
            Vec3 area = direction != null
                    ? direction.times(point.measure(coordinates))
                    : point.normal(coordinates).times(face.side() == Face.TOP ? -1 : 1);
            spread(forces, nodes, point, area.times(magnitude * breadth));
        }
    }

    private void addBody(double[] forces, Load.OnBody load, int element, double magnitude) {
        Material material = model.material(element);
        ElementType type = mesh.type(element);
        if (material == null || type.shape() == Shape.POINTS) {
            return;
        }
        int[] nodes = mesh.nodes(element);
        double[] coordinates = mesh.coordinates(nodes);
        Table density = material.density();
        double initial = model.initialTemperatures()[nodes[0]];
        double factor = load.field() == Load.Field.FORCE_PER_VOLUME
                ? 1
                : density == null ? 0 : density.at(Double.isNaN(initial) ? 0 : initial)[0];
        for (ShapePoint point : type.massPoints()) {
            Vec3 position = point.position(coordinates);
            Vec3 field = load.field() == Load.Field.SPIN
                    ? position.minus(load.origin()).across(load.direction())
                    : load.direction();
            spread(
                    forces,
                    nodes,
                    point,
                    field.times(magnitude * factor * point.measure(coordinates) * model.breadth(element, position)));
        }
    }

    /** The nodes' temperatures at a step time, given those that the step does not name. */
    public double[] temperatures(double time, double[] otherwise) {
        double[] temperatures = otherwise.clone();
        step.loads(Load.Temperature.class)
                .forEach(load -> temperatures[load.node()] = load.magnitude().at(time, step.timing()));
        return temperatures;
    }
}

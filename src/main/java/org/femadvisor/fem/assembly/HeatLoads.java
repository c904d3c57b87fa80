package org.femadvisor.fem.assembly;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.femadvisor.fem.algebra.Dense;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.element.Conductor;
import org.femadvisor.fem.element.Configuration;
import org.femadvisor.fem.mesh.Face;
import org.femadvisor.fem.mesh.Formulation;
import org.femadvisor.fem.mesh.Mesh;
import org.femadvisor.fem.mesh.Quadrature;
import org.femadvisor.fem.mesh.Shape;
import org.femadvisor.fem.mesh.ShapePoint;
import org.femadvisor.fem.model.Load;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.model.Step;
import org.jspecify.annotations.Nullable;

/** The heat that fluxes, films and radiation bring. A node's temperature takes the place of its first freedom. */
public final class HeatLoads {
    private final Model model;
    private final Step step;

    public HeatLoads(Model model, Step step) {
        this.model = model;
        this.step = step;
    }

    public static int[] freedoms(int[] nodes) {
        return Arrays.stream(nodes).map(node -> Model.freedom(node, 0)).toArray();
    }

    /**
     * Below rho c h^2 / 6 k a consistent capacity makes the nodes behind a heated surface cool (Thomas and Zhou, 1997). This
     * is the median over the elements at which heat enters; quadratic ones bear a third of it.
     */
    public double shortestStep() {
        Mesh mesh = model.mesh();
        BitSet entry = new BitSet();
        step.loads(Load.Support.class).stream()
                .filter(support -> support.direction() == Load.THERMAL)
                .forEach(support -> entry.set(support.node()));
        step.loads(Load.Heat.class).stream()
                .filter(load -> load.way() != Load.Way.BODY)
                .forEach(load -> entry.set(load.face() == null ? load.target() : mesh.nodes(load.face())[0]));
        Configuration rest = Configuration.initial(model);
        double[] times = IntStream.range(0, mesh.elementCount())
                .filter(element -> Conductor.conducts(model, element)
                        && Arrays.stream(mesh.nodes(element)).anyMatch(entry::get))
                .mapToDouble(element -> {
                    Conductor conductor = new Conductor(model, element, rest);
                    return conductor.lumped()
                            ? 0
                            : conductor.crossingTime(rest.temperature()[mesh.node(element, 0)])
                                    / (mesh.type(element).shape().quadratic() ? 18 : 6);
                })
                .sorted()
                .toArray();
        return times.length == 0 ? 0 : times[times.length / 2];
    }

    /** The heat into each node. How it falls as the temperatures rise goes to the stiffness, if one is given. */
    public double[] at(double time, Configuration state, @Nullable Stiffness stiffness) {
        double[] heat = new double[model.freedomCount()];
        for (Load.Heat load : step.loads(Load.Heat.class)) {
            double magnitude = load.magnitude().at(time, step.timing());
            Face face = load.face();
            if (face != null) {
                onFace(load, face, time, state, heat, stiffness);
            } else if (load.way() == Load.Way.POINT) {
                heat[Model.freedom(load.target(), 0)] += magnitude;
            } else if (Conductor.conducts(model, load.target())) {
                Dense.scatter(
                        heat,
                        freedoms(model.mesh().nodes(load.target())),
                        Vectors.scaled(magnitude, new Conductor(model, load.target(), state).volumes()));
            }
        }
        return heat;
    }

    private void onFace(
            Load.Heat load, Face face, double time, Configuration state, double[] heat, @Nullable Stiffness stiffness) {
        int[] nodes = model.mesh().nodes(face);
        double[] coordinates = state.coordinates(model.mesh(), nodes);
        double[] temperatures = Dense.gather(state.temperature(), nodes);
        double magnitude = load.magnitude().at(time, step.timing());
        double coefficient = load.coefficient().at(time, step.timing());
        DMatrixRMaj matrix = new DMatrixRMaj(nodes.length, nodes.length);
        Shape shape = model.mesh().shape(face);
        for (ShapePoint point :
                shape.quadratic() && model.mesh().type(face.element()).formulation() == Formulation.REDUCED
                        ? Quadrature.of(shape, 2)
                        : Quadrature.fine(shape)) {
            double area = point.weight()
                    * point.measure(coordinates)
                    * (face.side() < 0 ? 1 : model.breadth(face.element(), point.position(coordinates)));
            double[] flux = flux(load.way(), magnitude, coefficient, Vectors.dot(point.values(), temperatures));
            Dense.scatter(heat, freedoms(nodes), Vectors.scaled(area * flux[0], point.values()));
            Dense.addOuter(matrix, area * flux[1], point.values(), point.values());
        }
        if (stiffness != null) {
            stiffness.add(freedoms(nodes), matrix);
        }
    }

    /** The flux and its fall per degree. Radiation has no slope at absolute zero, so a cold body is given that at one degree, or the secant. */
    private double[] flux(Load.Way way, double magnitude, double coefficient, double temperature) {
        if (way != Load.Way.RADIATION) {
            return way == Load.Way.FILM
                    ? new double[] {coefficient * (magnitude - temperature), coefficient}
                    : new double[] {magnitude, 0};
        }
        double own = Math.max(0, temperature - model.physics().absoluteZero());
        double sink = magnitude - model.physics().absoluteZero();
        double factor = coefficient * model.physics().radiation();
        return new double[] {
            factor * (Math.pow(sink, 4) - Math.pow(own, 4)),
            factor * Math.max(4 * Math.pow(Math.max(own, 1), 3), Math.pow(sink, 3))
        };
    }
}

package org.femadvisor.fem.assembly;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.femadvisor.fem.algebra.Dense;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.element.thermal.Conductor;
import org.femadvisor.fem.mesh.Face;
import org.femadvisor.fem.mesh.Formulation;
import org.femadvisor.fem.mesh.Mesh;
import org.femadvisor.fem.mesh.Quadrature;
import org.femadvisor.fem.mesh.Shape;
import org.femadvisor.fem.mesh.ShapePoint;
import org.femadvisor.fem.model.Load;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.model.Physics;
import org.femadvisor.fem.model.Step;
import org.femadvisor.fem.space.Cell;
import org.femadvisor.fem.space.Configuration;
import org.femadvisor.fem.space.Space;

/** The heat that sources, fluxes, films and radiation bring, and how it falls as the temperatures rise. */
public record HeatLoads(Space space, Step step) implements Contribution {
    /** A flux into the body, and its fall per degree of the surface. */
    private record Flux(double value, double slope) {}

    /**
     * Below rho c h^2 / 6 k a consistent capacity makes the nodes behind a heated surface cool (Thomas and Zhou, 1997). This
     * is the median over the elements at which heat enters; quadratic ones bear a third of it.
     */
    public double shortestStep() {
        Model model = space.model();
        Mesh mesh = model.mesh();
        BitSet entry = new BitSet();
        step.loads(Load.Support.class).stream()
                .filter(support -> support.direction() == Load.THERMAL)
                .forEach(support -> entry.set(support.node()));
        step.loads(Load.Heat.class).stream()
                .filter(load -> load.way() != Load.Way.BODY)
                .forEach(load -> entry.set(load.face() == null ? load.target() : mesh.nodes(load.face())[0]));
        Configuration rest = Configuration.initial(space);
        double[] times = IntStream.range(0, mesh.elementCount())
                .filter(element -> Conductor.conducts(model, element)
                        && Arrays.stream(mesh.nodes(element)).anyMatch(entry::get))
                .mapToDouble(element -> {
                    Conductor conductor = new Conductor(space, element, rest);
                    return conductor.lumped()
                            ? 0
                            : conductor.crossingTime(rest.temperature()[mesh.node(element, 0)])
                                    / (mesh.type(element).shape().quadratic() ? 18 : 6);
                })
                .sorted()
                .toArray();
        return times.length == 0 ? 0 : times[times.length / 2];
    }

    @Override
    public void addTo(Assembly sum) {
        for (Load.Heat load : step.loads(Load.Heat.class)) {
            double magnitude = load.magnitude().at(sum.time(), step.timing());
            Face face = load.face();
            if (face != null) {
                onFace(load, face, sum);
            } else if (load.way() == Load.Way.POINT) {
                sum.external()[load.target()] += magnitude;
            } else if (Conductor.conducts(space.model(), load.target())) {
                Conductor conductor = new Conductor(space, load.target(), sum.state());
                Dense.scatter(sum.external(), conductor.freedoms(), Vectors.scaled(magnitude, conductor.volumes()));
            }
        }
    }

    /** q_a = int N_a q(T) dA, and K_ab = -int N_a dq/dT N_b dA. */
    private void onFace(Load.Heat load, Face face, Assembly sum) {
        Model model = space.model();
        Cell cell = space.cell(face);
        double[] coordinates = sum.state().coordinates(cell);
        double[] temperatures = Dense.gather(sum.state().temperature(), cell.functions());
        DMatrixRMaj matrix = new DMatrixRMaj(temperatures.length, temperatures.length);
        Shape shape = cell.basis().shape();
        boolean reduced = shape.quadratic() && model.mesh().type(face.element()).formulation() == Formulation.REDUCED;
        for (ShapePoint point : cell.points(reduced ? Quadrature.of(shape, 2) : Quadrature.fine(shape))) {
            double area =
                    point.weight() * point.measure(coordinates) * model.breadth(face, point.position(coordinates));
            Flux flux = flux(load, sum.time(), Vectors.dot(point.values(), temperatures));
            Dense.scatter(sum.external(), cell.functions(), Vectors.scaled(area * flux.value(), point.values()));
            Dense.addOuter(matrix, area * flux.slope(), point.values(), point.values());
        }
        Stiffness stiffness = sum.stiffness();
        if (stiffness != null) {
            stiffness.add(cell.functions(), matrix);
        }
    }

    private Flux flux(Load.Heat load, double time, double temperature) {
        double magnitude = load.magnitude().at(time, step.timing());
        double coefficient = load.coefficient().at(time, step.timing());
        return switch (load.way()) {
            case FILM -> new Flux(coefficient * (magnitude - temperature), coefficient);
            case RADIATION -> radiation(coefficient, magnitude, temperature);
            default -> new Flux(magnitude, 0);
        };
    }

    /** Radiation has no slope at absolute zero, so a cold body is given that at one degree, or the secant. */
    private Flux radiation(double emissivity, double surroundings, double temperature) {
        Physics physics = space.model().physics();
        double own = Math.max(0, temperature - physics.absoluteZero());
        double sink = surroundings - physics.absoluteZero();
        double factor = emissivity * physics.radiation();
        return new Flux(
                factor * (Math.pow(sink, 4) - Math.pow(own, 4)),
                factor * Math.max(4 * Math.pow(Math.max(own, 1), 3), Math.pow(sink, 3)));
    }
}

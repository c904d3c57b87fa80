package org.femadvisor.fem.solver;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.assembly.Elements;
import org.femadvisor.fem.element.Response;
import org.femadvisor.fem.material.Tangent;
import org.femadvisor.fem.model.Constraint;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.model.Step;
import org.femadvisor.fem.space.Configuration;
import org.femadvisor.fem.space.Space;

/**
 * A state of equilibrium.
 *
 * @param increment counted from 1 within the step
 * @param time the step time
 * @param internal the forces of the elements on all freedoms
 * @param external the applied forces
 */
public record Solution(
        Elements elements,
        Step step,
        int increment,
        double time,
        boolean endsStep,
        Configuration configuration,
        double[] internal,
        double[] external,
        Extras extras) {
    /**
     * What only some steps have; empty in the others.
     *
     * @param velocity by freedom
     * @param pressure of contact, by node
     * @param heatFlow from each node into its elements
     * @param contact the forces of the contacts, by freedom, which are part of the internal ones
     * @param inertia the forces of inertia and damping, by freedom
     */
    public record Extras(double[] velocity, double[] pressure, double[] heatFlow, double[] contact, double[] inertia) {
        public static final Extras NONE =
                new Extras(new double[0], new double[0], new double[0], new double[0], new double[0]);

        Extras withContact(double[] pressures, double[] forces) {
            return new Extras(velocity, pressures, heatFlow, forces, inertia);
        }
    }

    Solution withMotion(double[] velocity, double[] inertia) {
        return with(new Extras(velocity, extras.pressure, extras.heatFlow, extras.contact, inertia));
    }

    Solution withHeatFlow(double[] heatFlow) {
        return with(new Extras(extras.velocity, extras.pressure, heatFlow, extras.contact, extras.inertia));
    }

    private Solution with(Extras other) {
        return new Solution(elements, step, increment, time, endsStep, configuration, internal, external, other);
    }

    public Space space() {
        return elements.space();
    }

    public Model model() {
        return elements.model();
    }

    public double totalTime() {
        return step.timing().start() + time;
    }

    /** The node of an element that has moved farthest, or -1. */
    public int mostDisplaced() {
        return Arrays.stream(model().mesh().nodesOf(elements.active()))
                .boxed()
                .max(Comparator.comparingDouble(
                        node -> configuration.translation(node).norm()))
                .orElse(-1);
    }

    public double largestDisplacement() {
        return IntStream.range(0, model().mesh().nodeCount())
                .mapToDouble(node -> configuration.translation(node).norm())
                .max()
                .orElse(0);
    }

    /** An element's stresses and strains. They are computed anew, which spares a large model their storage. */
    public Response response(int element) {
        return elements.get(element).respond(configuration, Tangent.NONE);
    }

    /** The given nodal forces, with each reference node also carrying the resultant of the nodes that follow it. */
    public double[] withResultants(double[] forces) {
        double[] all = forces.clone();
        for (Constraint.Rigid rigid : model().constraints(Constraint.Rigid.class)) {
            addResultant(all, forces, rigid.nodes(), rigid.reference(), rigid.rotationFreedom());
        }
        for (Constraint.Distributing spread : model().constraints(Constraint.Distributing.class)) {
            addResultant(all, forces, spread.nodes(), spread.reference(), Model.freedom(spread.reference(), 3));
        }
        return all;
    }

    private void addResultant(double[] all, double[] forces, int[] nodes, int reference, int rotation) {
        for (int node : nodes) {
            Vec3 force = node == reference ? Vec3.ZERO : Vec3.of(forces, Model.freedom(node, 0));
            Vec3 moment = position(node)
                    .minus(position(reference))
                    .cross(force)
                    .plus(node == reference ? Vec3.ZERO : Vec3.of(forces, Model.freedom(node, 3)));
            for (int k = 0; k < 3; k++) {
                all[Model.freedom(reference, k)] += force.get(k);
                all[rotation + k] += moment.get(k);
            }
        }
    }

    private Vec3 position(int node) {
        return configuration.position(model().mesh(), node);
    }
}

package org.femadvisor.fem.balance;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.femadvisor.fem.algebra.Dense;
import org.femadvisor.fem.algebra.Spectrum;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.model.Constraint;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.model.Step;
import org.femadvisor.fem.space.Configuration;
import org.femadvisor.fem.space.Freedoms;

/** Sorts the forces that are left at the nodes into reactions, which supports can give, and the rest, which nothing explains. */
final class Equilibrium {
    /** Near a full turn a rotation vector no longer tells a moment. */
    private static final double LARGEST_TURN = 5;

    private final Model model;
    private final Configuration state;
    private final Freedoms freedoms;
    private final int[] held;
    private final Vec3 centre;
    private final double length;
    /** The nodes whose translations stand for the rotation of a rigid body. */
    private final BitSet rotationNodes = new BitSet();
    /** A coupling that follows no rotation puts its load on the centroid of its nodes, wherever its own node is. */
    private final Map<Integer, Vec3> standIns = new HashMap<>();

    private Wrench unexplained = Wrench.ZERO;
    private double reactions;
    private double largestMiss;
    private int worstNode = -1;
    private boolean momentsKnown = true;

    /** {@code residual} is the sum of all forces on each freedom other than those of supports and constraints. */
    Equilibrium(Model model, Step step, Configuration state, Freedoms freedoms, double[] residual) {
        this.model = model;
        this.state = state;
        this.freedoms = freedoms;
        held = Joints.heldDirections(model, step);
        int[] meshed = model.mesh()
                .nodesOf(IntStream.range(0, model.mesh().elementCount()).toArray());
        centre = model.mesh().centre(meshed);
        length = model.mesh().radius(meshed) > 0 ? model.mesh().radius(meshed) : 1;
        model.constraints().forEach(this::note);
        Joints joints = new Joints(model, false);
        for (int node = 0; node < held.length; node++) {
            if (!joints.joined(node)) {
                alone(node, residual);
            }
        }
        joints.groups().forEach(group -> together(group, residual));
    }

    private void note(Constraint constraint) {
        if (constraint instanceof Constraint.Rigid rigid) {
            if (rigid.rotationNode() >= 0) {
                rotationNodes.set(rigid.rotationNode());
            }
            // A node that may slide along a coupling leaves the end of its arm.
            momentsKnown &= !state.finite() || (rigid.directions() & 7) == 7;
        } else if (constraint instanceof Constraint.Distributing spread && !spread.turning()) {
            standIns.put(
                    spread.reference(),
                    IntStream.range(0, spread.nodes().length)
                            .mapToObj(i -> state.position(model.mesh(), spread.nodes()[i])
                                    .times(spread.weights()[i]))
                            .reduce(Vec3.ZERO, Vec3::plus));
        }
    }

    private void alone(int node, double[] residual) {
        Vec3 force = Vec3.of(residual, Model.freedom(node, 0));
        Vec3 moment = Vec3.of(residual, Model.freedom(node, 3));
        Vec3 wholeForce = force;
        Vec3 wholeMoment = moment;
        for (int direction = 0; direction < Model.FREEDOMS && held[node] != 0; direction++) {
            if ((held[node] >> direction & 1) != 0) {
                Vec3 along = axis(node, direction);
                force = direction < 3 ? force.across(along) : force;
                moment = direction < 3 ? moment : moment.across(along);
            }
        }
        reactions += size(wholeForce.minus(force), wholeMoment.minus(moment));
        miss(node, size(force, moment), wrench(node, force, moment));
    }

    /** The unit direction of a node's own freedom, within the freedoms that it has; zero if it lacks that one. */
    private Vec3 axis(int node, int direction) {
        Vec3 along = model.direction(node, direction);
        double[] kept = IntStream.range(0, 3)
                .mapToDouble(k -> freedoms.has(node, direction / 3 * 3 + k) ? along.get(k) : 0)
                .toArray();
        return Vec3.of(kept, 0).norm() < 1e-9 ? Vec3.ZERO : Vec3.of(kept, 0).unit();
    }

    /** What the supports among a group's nodes cannot give of its resultant is left over. */
    private void together(int[] group, double[] residual) {
        Wrench sum = Wrench.ZERO;
        DMatrixRMaj span = new DMatrixRMaj(6, 6);
        for (int node : group) {
            sum = sum.plus(wrench(node, residual));
            for (int direction = 0; direction < Model.FREEDOMS; direction++) {
                if ((held[node] >> direction & 1) != 0) {
                    Vec3 along = axis(node, direction);
                    double[] unit = (direction < 3 ? wrench(node, along, Vec3.ZERO) : wrench(node, Vec3.ZERO, along))
                            .scaled(length);
                    Dense.addOuter(span, 1 / Math.max(Vectors.dot(unit, unit), Double.MIN_NORMAL), unit, unit);
                }
            }
        }
        double[] left = sum.scaled(length);
        if (CommonOps_DDRM.trace(span) > 0) {
            reactions += Vectors.norm(left);
            Spectrum given = Spectrum.of(span);
            IntStream.range(0, 6)
                    .filter(k -> given.values()[k] > 1e-12 * given.values()[5])
                    .forEach(k -> Vectors.add(left, -Vectors.dot(left, given.vectors()[k]), given.vectors()[k]));
        }
        Wrench rest = Wrench.ofScaled(left, length);
        miss(group[0], size(rest.force(), momentsKnown ? rest.moment() : Vec3.ZERO), rest);
    }

    private double size(Vec3 force, Vec3 moment) {
        return force.norm() + moment.norm() / length;
    }

    private void miss(int node, double size, Wrench wrench) {
        unexplained = unexplained.plus(wrench);
        if (!(size <= largestMiss)) {
            largestMiss = size;
            worstNode = node;
        }
    }

    private Wrench wrench(int node, double[] forces) {
        return wrench(node, Vec3.of(forces, Model.freedom(node, 0)), Vec3.of(forces, Model.freedom(node, 3)));
    }

    /** What acts on a node's freedoms, about the model's centre. */
    private Wrench wrench(int node, Vec3 onTranslations, Vec3 onRotations) {
        if (rotationNodes.get(node)) {
            return new Wrench(Vec3.ZERO, moment(Model.freedom(node, 0), onTranslations));
        }
        Vec3 position = standIns.isEmpty() || !standIns.containsKey(node)
                ? state.position(model.mesh(), node)
                : standIns.get(node);
        return new Wrench(
                onTranslations,
                position.minus(centre).cross(onTranslations).plus(moment(Model.freedom(node, 3), onRotations)));
    }

    /** The moment in space that does the same work as a force on a rotation vector. */
    private Vec3 moment(int firstFreedom, Vec3 conjugate) {
        Vec3 rotation = Vec3.of(state.displacement(), firstFreedom);
        if (!state.finite() || conjugate.norm() == 0 || rotation.norm() > LARGEST_TURN) {
            momentsKnown &= !state.finite() || conjugate.norm() == 0;
            return conjugate;
        }
        DMatrixRMaj spins = new DMatrixRMaj(
                IntStream.range(0, 3).mapToObj(k -> rotation.spin(k).toArray()).toArray(double[][]::new));
        return Vec3.of(Dense.times(Dense.inverse(spins), conjugate.toArray()), 0);
    }

    Wrench resultant(double[] forces) {
        return IntStream.range(0, forces.length / Model.FREEDOMS)
                .mapToObj(node -> wrench(node, forces))
                .reduce(Wrench.ZERO, Wrench::plus);
    }

    /** The sum of the magnitudes of some nodal forces. Moments count as forces at the model's radius. */
    double magnitude(double[] forces) {
        double sum = 0;
        for (int node = 0; node < forces.length / Model.FREEDOMS; node++) {
            Vec3 first = Vec3.of(forces, Model.freedom(node, 0));
            sum += rotationNodes.get(node)
                    ? size(Vec3.ZERO, first)
                    : size(first, Vec3.of(forces, Model.freedom(node, 3)));
        }
        return sum;
    }

    Wrench unexplained() {
        return unexplained;
    }

    /** The sum of the reactions' magnitudes. */
    double reactions() {
        return reactions;
    }

    double length() {
        return length;
    }

    boolean momentsKnown() {
        return momentsKnown;
    }

    Defect worstNode(double scale) {
        return Defect.of(Defect.Law.NODE, largestMiss, scale, worstNode);
    }
}

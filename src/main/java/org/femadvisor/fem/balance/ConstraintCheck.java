package org.femadvisor.fem.balance;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.model.Constraint;
import org.femadvisor.fem.model.Load;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.model.Step;
import org.femadvisor.fem.space.Configuration;
import org.femadvisor.fem.space.Freedoms;

/** How far displacements are from what the supports and constraints say, each taken from its definition. */
final class ConstraintCheck {
    private final Model model;
    private final Configuration state;
    private final Freedoms freedoms;
    private final double length;
    private double largest;
    private int worstNode = -1;

    /** Rotations count as motions at the end of a length. */
    ConstraintCheck(Model model, Configuration state, Freedoms freedoms, double length) {
        this.model = model;
        this.state = state;
        this.freedoms = freedoms;
        this.length = length;
    }

    /** {@code target} gives each support's value, or NaN where that is not known. */
    Defect of(Step step, ToDoubleFunction<Load.Support> target, double scale) {
        for (Load.Support support : step.loads(Load.Support.class)) {
            double value = support.direction() < Model.FREEDOMS && has(support.node(), support.direction())
                    ? target.applyAsDouble(support)
                    : Double.NaN;
            if (!Double.isNaN(value)) {
                miss(
                        support.node(),
                        (along(support.node(), support.direction()) - value) * (support.direction() < 3 ? 1 : length));
            }
        }
        model.constraints(Constraint.Equation.class).forEach(this::equation);
        model.constraints(Constraint.Rigid.class).forEach(this::rigid);
        model.constraints(Constraint.Distributing.class).forEach(this::distributing);
        ties(Joints.heldDirections(model, step));
        return Defect.of(Defect.Law.CONSTRAINT, largest, scale, worstNode);
    }

    private boolean has(int node, int direction) {
        return freedoms.has(
                node, direction / 3 * 3 + model.direction(node, direction).dominant());
    }

    private double along(int node, int direction) {
        return Vec3.of(state.displacement(), Model.freedom(node, direction / 3 * 3))
                .dot(model.direction(node, direction));
    }

    private void miss(int node, double distance) {
        if (!(Math.abs(distance) <= largest)) {
            largest = Math.abs(distance);
            worstNode = node;
        }
    }

    /** The components of a miss that a node has and that some bits select. */
    private void miss(int node, Vec3 gap, int directions) {
        IntStream.range(0, 3)
                .filter(k -> (directions >> k & 1) != 0 && freedoms.has(node, k))
                .forEach(k -> miss(node, gap.get(k)));
    }

    /** How the end of an arm moves as it turns by the rotation at some freedoms. */
    private Vec3 swing(Vec3 arm, int firstFreedom) {
        Vec3 rotation = Vec3.of(state.displacement(), firstFreedom);
        return state.finite() ? arm.rotated(rotation).minus(arm) : rotation.cross(arm);
    }

    private void equation(Constraint.Equation equation) {
        List<Constraint.Term> terms = equation.terms();
        if (terms.stream().allMatch(term -> term.direction() < Model.FREEDOMS)) {
            miss(
                    terms.get(0).node(),
                    terms.stream()
                                    .mapToDouble(term -> term.coefficient() * along(term.node(), term.direction()))
                                    .sum()
                            / terms.stream()
                                    .mapToDouble(
                                            term -> Math.abs(term.coefficient()) / (term.direction() < 3 ? 1 : length))
                                    .sum());
        }
    }

    private void rigid(Constraint.Rigid rigid) {
        for (int node : rigid.swelling() == null ? rigid.nodes() : new int[0]) {
            Vec3 arm = model.mesh().position(node).minus(model.mesh().position(rigid.reference()));
            miss(
                    node,
                    state.translation(node)
                            .minus(state.translation(rigid.reference()))
                            .minus(swing(arm, rigid.rotationFreedom())),
                    rigid.directions());
        }
    }

    private void distributing(Constraint.Distributing spread) {
        Vec3 mean = IntStream.range(0, spread.nodes().length)
                .mapToObj(i -> state.translation(spread.nodes()[i]).times(spread.weights()[i]))
                .reduce(Vec3.ZERO, Vec3::plus);
        Vec3 arm = model.mesh()
                .position(spread.reference())
                .minus(Arrays.stream(spread.moments()).reduce(Vec3.ZERO, Vec3::plus));
        Vec3 followed = spread.turning() ? mean.plus(swing(arm, Model.freedom(spread.reference(), 3))) : mean;
        miss(spread.reference(), state.translation(spread.reference()).minus(followed), 0b111);
    }

    /** A tie gives way at a node that something else governs. */
    private void ties(int[] held) {
        BitSet governed = new BitSet();
        model.constraints().stream()
                .filter(constraint ->
                        constraint instanceof Constraint.Rigid || constraint instanceof Constraint.Distributing)
                .forEach(constraint -> constraint.members().forEach(governed::set));
        for (Constraint.Tie tie : model.constraints(Constraint.Tie.class)) {
            for (Constraint.Bond bond : tie.bonds()) {
                if (held[bond.node()] == 0 && !governed.get(bond.node())) {
                    bond(bond);
                }
                governed.set(bond.node());
            }
        }
    }

    private void bond(Constraint.Bond bond) {
        Vec3 gap = state.translation(bond.node());
        for (int i = 0; i < bond.masters().length; i++) {
            int master = bond.masters()[i];
            gap = gap.minus(state.translation(master)
                    .plus(swing(bond.arm(), Model.freedom(master, 3)))
                    .times(bond.weights()[i]));
        }
        miss(
                bond.node(),
                gap,
                IntStream.range(0, 3)
                        .filter(k -> freedoms.has(bond.masters()[0], k))
                        .map(k -> 1 << k)
                        .sum());
    }
}

package org.femadvisor.fem.space;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.femadvisor.fem.algebra.Dense;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.mesh.Mesh;
import org.femadvisor.fem.model.Constraint;
import org.femadvisor.fem.model.Load;
import org.femadvisor.fem.model.Step;

/**
 * The supports and constraints of one step on one field. They say which freedoms are unknowns, and how far a state is
 * from what they prescribe. A load is a share of the step's time.
 */
public final class Constraints {
    /** A step with other kinematics than the one before may find a constraint open by more than this share of the motion. */
    private static final double CLOSED = 1e-10;

    /** What rounding leaves of a difference of positions, as a share of their distance from the origin. */
    private static final double ROUNDING = 1e-14;

    /** A span of load over which the supports move at their initial speed. */
    private static final double INSTANT = 1e-6;

    private final Space space;
    private final Step step;
    private final List<Load.Support> supports;
    private final boolean turning;
    private final double[] startValues;
    private final Reduction initial;
    private final double gapRounding;

    private Constraints(Space space, Step step, boolean turning, double[] startValues, Reduction initial) {
        this.space = space;
        this.step = step;
        this.turning = turning;
        this.startValues = startValues;
        this.initial = initial;
        supports = step.loads(Load.Support.class);
        gapRounding = turning ? ROUNDING * reach(space.model().mesh()) : 0;
    }

    /** Those on displacements and rotations, of which some contribution resists the given ones. */
    public static Constraints onMotion(Space space, Step step, Configuration start, IntStream resisted) {
        boolean turning = start.finite() && space.model().constraints().stream().anyMatch(Constraint::turns);
        List<Relation> relations =
                Relations.of(space, step.loads(Load.Support.class), turning ? start.displacement() : null);
        double[] values = valuesOf(relations, start.displacement());
        double open = step.perturbation() ? Double.POSITIVE_INFINITY : CLOSED * Vectors.largest(start.displacement());
        BitSet driven = new BitSet();
        for (int r = 0; r < values.length; r++) {
            Load.Support support = relations.get(r).support();
            Constraint constraint = relations.get(r).constraint();
            if (support != null) {
                driven.set(r, support.magnitude().value() != 0 || values[r] != 0);
            } else {
                driven.set(r, (turning && constraint != null && constraint.turns()) || Math.abs(values[r]) > open);
            }
        }
        BitSet unknown = asBits(resisted.filter(space.existing()::has));
        return new Constraints(space, step, turning, values, new Reduction(space.motion(), relations, driven, unknown));
    }

    /** Those on temperatures, of which the given ones belong to conductors. */
    public static Constraints onTemperatures(Space space, Step step, Configuration start, IntStream conducting) {
        List<Relation> relations = ThermalRelations.of(space, step.loads(Load.Support.class));
        BitSet driven = asBits(IntStream.range(0, relations.size()));
        Reduction reduction = new Reduction(space.temperature(), relations, driven, asBits(conducting));
        return new Constraints(space, step, false, valuesOf(relations, start.temperature()), reduction);
    }

    private static double[] valuesOf(List<Relation> relations, double[] state) {
        return relations.stream().mapToDouble(relation -> relation.value(state)).toArray();
    }

    private static BitSet asBits(IntStream indices) {
        BitSet bits = new BitSet();
        indices.forEach(bits::set);
        return bits;
    }

    private static double reach(Mesh mesh) {
        return IntStream.range(0, mesh.nodeCount())
                .mapToDouble(node -> mesh.position(node).norm())
                .max()
                .orElse(0);
    }

    /** The unknowns, with the relations as they are at the start of the step. */
    public Reduction reduction() {
        return initial;
    }

    /** The same unknowns, with the relations that turn linearised about some displacements. */
    public Reduction about(double[] displacement) {
        return turning ? initial.with(Relations.of(space, supports, displacement)) : initial;
    }

    /** What rounding leaves of the gaps of constraints that turn, since those are differences of positions. */
    public double gapRounding() {
        return gapRounding;
    }

    /** How far each relation is in a state from what it should be at a load. */
    public double[] gaps(Reduction reduction, double[] state, double load) {
        double[] gaps = new double[startValues.length];
        for (int r = 0; r < gaps.length; r++) {
            Relation relation = reduction.relations().get(r);
            Load.Support support = relation.support();
            gaps[r] = (support == null ? 0 : target(support, startValues[r], load)) - relation.value(state);
        }
        return gaps;
    }

    /** In a perturbation step a support's value is a change from where the step finds the node. */
    private double target(Load.Support support, double start, double load) {
        if (support.frozen()) {
            return start;
        }
        double time = load * step.timing().period();
        return step.perturbation()
                ? start + support.magnitude().from(0).at(time, step.timing())
                : support.magnitude().from(start).at(time, step.timing());
    }

    /** The part of the change from a state to a later load that the supports prescribe. */
    public double[] imposed(Reduction reduction, double[] state, double load) {
        return reduction.close(gaps(reduction, state, load));
    }

    /** The same for what a given change leaves of it. */
    public double[] missed(Reduction reduction, double[] state, double load, double[] change) {
        double[] gaps = gaps(reduction, state, load);
        for (int r = 0; r < gaps.length; r++) {
            Relation relation = reduction.relations().get(r);
            gaps[r] -= Vectors.dot(relation.coefficients(), Dense.gather(change, relation.freedoms()));
        }
        return reduction.close(gaps);
    }

    /** A velocity of the unknowns, with that of the supports at the start and all that depends on both. */
    public double[] admissible(Reduction reduction, double[] state, double[] velocity) {
        double[] travel = reduction.close(Vectors.plus(gaps(reduction, state, INSTANT), -1, gaps(reduction, state, 0)));
        double[] driven = Vectors.scaled(1 / (INSTANT * step.timing().period()), travel);
        return Vectors.plus(driven, 1, reduction.expand(reduction.unknownsOf(velocity)));
    }
}

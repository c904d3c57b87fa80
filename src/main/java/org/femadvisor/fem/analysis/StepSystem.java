package org.femadvisor.fem.analysis;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.femadvisor.fem.algebra.Dense;
import org.femadvisor.fem.algebra.Factorisation;
import org.femadvisor.fem.algebra.SparsePattern;
import org.femadvisor.fem.algebra.TooLarge;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.assembly.AppliedLoads;
import org.femadvisor.fem.assembly.Assembler;
import org.femadvisor.fem.assembly.Freedoms;
import org.femadvisor.fem.assembly.Reduction;
import org.femadvisor.fem.assembly.Relation;
import org.femadvisor.fem.assembly.Relations;
import org.femadvisor.fem.assembly.Rotations;
import org.femadvisor.fem.assembly.Stiffness;
import org.femadvisor.fem.contact.Contacts;
import org.femadvisor.fem.contact.Grip;
import org.femadvisor.fem.element.Attachments;
import org.femadvisor.fem.element.Configuration;
import org.femadvisor.fem.material.Tangent;
import org.femadvisor.fem.model.Constraint;
import org.femadvisor.fem.model.Load;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.model.Step;
import org.jspecify.annotations.Nullable;

/** The equations of one step as functions of the displacements and of the load, which is the share of the step's time. */
final class StepSystem {
    private final Step step;
    private final Model model;
    private final Assembler assembler;
    private final Tally tally;
    private final AppliedLoads loads;
    private final Freedoms freedoms;
    private final List<Load.Support> supports;
    private final Reduction initial;
    private final Contacts contacts;
    private final @Nullable HeatSystem heat;

    /** The freedoms of each contact that the pattern has room for. */
    private final Set<List<Integer>> linked = new HashSet<>();

    private @Nullable SparsePattern pattern;
    private boolean ordered = true;
    private @Nullable Newmark inertia;
    private final double[] startValues;
    private final boolean turning;
    private final double gapRounding;

    private final double[] startTemperatures;
    private double[] conducted;
    private Leftover leftover;

    StepSystem(
            Assembler assembler, Step step, Configuration start, double[] reactions, Contacts contacts, Tally tally) {
        this.contacts = contacts;
        this.step = step;
        this.model = assembler.elements().model();
        this.assembler = assembler;
        this.tally = tally;
        loads = new AppliedLoads(model, step);
        freedoms = assembler.freedoms();
        supports = step.loads(Load.Support.class);
        turning = start.finite() && model.constraints().stream().anyMatch(Constraint::turns);
        gapRounding = turning
                ? 1e-14
                        * IntStream.range(0, model.mesh().nodeCount())
                                .mapToDouble(node -> model.mesh().position(node).norm())
                                .max()
                                .orElse(0)
                : 0;
        List<Relation> relations = Relations.of(model, freedoms, supports, turning ? start.displacement() : null);
        startValues = relations.stream()
                .mapToDouble(relation -> relation.value(start.displacement()))
                .toArray();
        // A step with other kinematics than the one before may find a constraint slightly open.
        double open = step.perturbation() ? Double.POSITIVE_INFINITY : 1e-10 * Vectors.largest(start.displacement());
        BitSet driven = new BitSet();
        for (int r = 0; r < startValues.length; r++) {
            Load.Support support = relations.get(r).support();
            Constraint constraint = relations.get(r).constraint();
            driven.set(
                    r,
                    support != null
                            ? support.magnitude().value() != 0 || startValues[r] != 0
                            : (turning && constraint != null && constraint.turns()) || Math.abs(startValues[r]) > open);
        }
        BitSet resisted = new BitSet();
        IntStream.concat(groups().flatMapToInt(Arrays::stream), contacts.freedoms())
                .filter(freedoms::has)
                .forEach(resisted::set);
        initial = new Reduction(model.freedomCount(), relations, driven, resisted);
        heat = step.procedure().thermal() ? new HeatSystem(assembler, step, start, tally) : null;
        startTemperatures = start.temperature();
        conducted = startTemperatures;
        double[] released = onUnknowns(initial.reduce(reactions));
        double[] none = new double[reactions.length];
        double onset = step.timing().onset() / step.timing().period();
        leftover = model.physics().methods().reactionsFade()
                ? new Leftover(released, none, onset)
                : new Leftover(none, released, onset);
        tally.unknowns = initial.size() + (heat == null ? 0 : heat.unknowns());
    }

    private double[] onUnknowns(double[] reduced) {
        double[] forces = new double[model.freedomCount()];
        for (int equation = 0; equation < reduced.length; equation++) {
            forces[initial.freedomOf(equation)] = reduced[equation];
        }
        return forces;
    }

    /** Lets the step take up whatever its first state leaves out of balance beyond the tolerance of equilibrium. */
    Leftover takeUp(Iterate first) {
        double[] unbalanced = residual(first, first).forces();
        if (Vectors.largest(unbalanced) > Corrector.RESIDUAL * first.forces.average() && step.number() > 1) {
            leftover = leftover.plusQuick(onUnknowns(Vectors.scaled(-1, unbalanced)));
        }
        return leftover;
    }

    private Stream<int[]> groups() {
        return step.procedure().inertial()
                ? Stream.concat(assembler.groups(), Attachments.groups(model))
                : assembler.groups();
    }

    /** What rounding leaves of the gaps of constraints that turn, since those are differences of positions. */
    double gapRounding() {
        return gapRounding;
    }

    boolean ordered() {
        return ordered;
    }

    /** Says whether the matrices to come will be factorised. */
    void order(boolean forElimination) {
        ordered = forElimination;
        pattern = null;
    }

    /** Made once, and shared by all matrices of the step unless contacts outgrow it. */
    private SparsePattern pattern() {
        if (pattern == null) {
            pattern = initial.pattern(
                    Stream.of(
                                    groups(),
                                    model.constraints(Constraint.Rigid.class).stream()
                                            .map(rigid -> IntStream.range(0, 3)
                                                    .map(k -> rigid.rotationFreedom() + k)
                                                    .toArray()),
                                    linked.stream()
                                            .map(group -> group.stream()
                                                    .mapToInt(freedom -> freedom)
                                                    .toArray()))
                            .flatMap(groups -> groups),
                    ordered);
            TooLarge.unless(
                    "the factorisation", ordered && !step.procedure().explicit() ? pattern.factorisationBytes() : 0);
        }
        return pattern;
    }

    Contacts contacts() {
        return contacts;
    }

    Optional<HeatSystem> heat() {
        return Optional.ofNullable(heat);
    }

    /** From now on the forces include those of inertia. */
    void carry(Newmark newmark) {
        inertia = newmark;
    }

    /** The first step, if it is static, removes an initial overlap gradually. */
    private Grip touch(double[] displacement, double load) {
        return contacts.at(displacement, step.number() == 1 && step.procedure().equilibrium() ? 1 - load : 0);
    }

    /** The contacts at some displacements, with room made for them in the matrix. */
    Grip grip(double[] displacement, double load) {
        Grip grip = touch(displacement, load);
        if (!grip.groups(0).allMatch(linked::contains)) {
            Set<List<Integer>> near = grip.groups(0.2).collect(Collectors.toSet());
            if (linked.size() > 3 * near.size()) {
                linked.clear();
            }
            linked.addAll(near);
            pattern = null;
        }
        return grip;
    }

    /** The part of the motion to a later load that the supports prescribe. */
    double[] imposed(Iterate at, double load) {
        return at.reduction.close(gaps(at, load));
    }

    /** The same for what a motion leaves of it. */
    double[] missed(Iterate at, double load, double[] motion) {
        double[] gaps = gaps(at, load);
        Arrays.setAll(
                gaps,
                r -> gaps[r]
                        - Vectors.dot(
                                at.reduction.relations().get(r).coefficients(),
                                Dense.gather(
                                        motion, at.reduction.relations().get(r).freedoms())));
        return at.reduction.close(gaps);
    }

    /** A velocity of the unknowns, with that of the supports at the start and all that depends on both. */
    double[] admissible(Iterate at, double[] velocity) {
        double[] drive =
                Vectors.scaled(1 / time(1e-6), at.reduction.close(Vectors.plus(gaps(at, 1e-6), -1, gaps(at, 0))));
        return Vectors.plus(
                drive,
                1,
                at.reduction.expand(IntStream.range(0, at.reduction.size())
                        .mapToDouble(equation -> velocity[at.reduction.freedomOf(equation)])
                        .toArray()));
    }

    Step step() {
        return step;
    }

    Model model() {
        return model;
    }

    Assembler assembler() {
        return assembler;
    }

    AppliedLoads loads() {
        return loads;
    }

    Reduction reduction() {
        return initial;
    }

    Tally tally() {
        return tally;
    }

    /** The work of a factorisation over that of one sweep through elements and factor. */
    double factorCost() {
        return pattern().factorisationWork() / (assembler.work() + solveWork());
    }

    double solveWork() {
        return 4.0 * pattern().factorEntries() * Assembler.SLOWNESS;
    }

    Stiffness emptyStiffness(Reduction reduction) {
        return new Stiffness(reduction, pattern());
    }

    private double time(double load) {
        return load * step.timing().period();
    }

    /** The applied forces. Those on freedoms that do not exist, such as a moment on a brick, fall away. */
    double[] external(Configuration configuration, double load) {
        double[] forces = loads.forces(time(load), configuration);
        Arrays.setAll(forces, freedom -> freedoms.has(freedom) ? forces[freedom] : 0);
        return forces;
    }

    /** Lets the nodes that have no prescribed temperature go over the step to those that a heat step has found. */
    void approach(double[] temperatures) {
        conducted = temperatures;
    }

    Configuration heated(Configuration configuration, double load) {
        return configuration.heated(
                heat != null
                        ? heat.solve(configuration)
                        : loads.temperatures(time(load), startTemperatures, conducted));
    }

    Iterate evaluate(Configuration given, double load, Tangent tangent) {
        Configuration configuration = heated(given, load);
        Reduction reduction =
                turning ? initial.with(Relations.of(model, freedoms, supports, given.displacement())) : initial;
        Grip grip = tangent == Tangent.NONE ? touch(given.displacement(), load) : grip(given.displacement(), load);
        Stiffness stiffness = tangent == Tangent.NONE ? null : emptyStiffness(reduction);
        Assembler.Forces forces = assembler.evaluate(configuration, tangent, stiffness);
        tally.operations += assembler.work();
        double[] external = external(configuration, load);
        if (stiffness != null && configuration.finite()) {
            loads.stiffness(time(load), given.displacement(), stiffness::addUnsymmetric);
            double[] carried = Vectors.plus(forces.internal(), -1, external);
            model.constraints(Constraint.Rigid.class)
                    .forEach(rigid ->
                            Rotations.addSwingStiffness(stiffness, model.mesh(), rigid, given.displacement(), carried));
        }
        if (stiffness != null) {
            grip.stiffness().forEach(stiffness::addWhole);
            Optional.ofNullable(inertia).ifPresent(newmark -> newmark.addTo(stiffness));
        }
        return new Iterate(
                configuration,
                load,
                reduction,
                forces,
                external,
                grip,
                inertia == null ? new double[0] : inertia.forces(given.displacement()),
                stiffness,
                tally);
    }

    /** In a perturbation step a support's value is a change from where the step finds the node. */
    private double target(Load.Support support, double start, double load) {
        if (support.frozen()) {
            return start;
        }
        return step.perturbation()
                ? start + support.magnitude().from(0).at(time(load), step.timing())
                : support.magnitude().from(start).at(time(load), step.timing());
    }

    /** How far each relation is from what it should be at a load. */
    private double[] gaps(Iterate at, double load) {
        double[] gaps = new double[startValues.length];
        for (int r = 0; r < gaps.length; r++) {
            Relation relation = at.reduction.relations().get(r);
            Load.Support support = relation.support();
            gaps[r] = (support == null ? 0 : target(support, startValues[r], load)) - relation.value(at.displacement());
        }
        return gaps;
    }

    /**
     * What the unknowns must answer: out-of-balance forces, and a motion that the supports impose.
     *
     * @param forces on the unknowns, with those that the motion causes
     */
    record Demand(double[] forces, double[] motion) {
        double[] answer(Reduction reduction, double[] unknowns) {
            return Vectors.plus(motion, 1, reduction.expand(unknowns));
        }
    }

    private static Demand demand(Iterate at, Iterate tangent, double[] forces, double[] gaps) {
        double[] motion = at.reduction.close(gaps);
        return new Demand(
                at.reduction.reduce(Vectors.plus(forces, -1, tangent.stiffness().forcesOf(motion))), motion);
    }

    /** What is missing for equilibrium at an iterate. */
    Demand residual(Iterate at, Iterate tangent) {
        double[] forces = Vectors.plus(at.external, -1, at.resisting());
        if (at.dynamic.length > 0) {
            Vectors.add(forces, -1, at.dynamic);
        }
        leftover.addTo(forces, 1, at.load);
        return demand(at, tangent, forces, gaps(at, at.load));
    }

    /** The displacements per load along the tangent, as the mean over a span of load. */
    double[] rate(Iterate at, Iterate tangent, double span) {
        double[] forces = Vectors.plus(external(at.configuration, at.load + span), -1, at.external);
        leftover.addTo(forces, 1, at.load + span);
        leftover.addTo(forces, -1, at.load);
        // A small change of temperature, so that the difference is that of the tangent material.
        Configuration warmer = heated(at.configuration, at.load + 1e-6);
        if (!Arrays.equals(warmer.temperature(), at.configuration.temperature())) {
            Vectors.add(
                    forces,
                    -span / 1e-6,
                    Vectors.plus(assembler.evaluate(warmer, Tangent.NONE, null).internal(), -1, at.forces.internal()));
        }
        Demand demand = demand(at, tangent, forces, Vectors.plus(gaps(at, at.load + span), -1, gaps(at, at.load)));
        return Vectors.scaled(1 / span, demand.answer(at.reduction, tangent.solve(demand.forces())));
    }

    /** What makes the step unsolvable whatever the method, judged at its first tangent. */
    Optional<Stop> flaw(Iterate start) {
        if (!Double.isFinite(Vectors.largest(start.forces.internal()))) {
            return Optional.of(new Stop(step, "an element has no volume"));
        }
        return initial.contradiction(gaps(start, 1))
                .map(relation -> new Stop(
                        step,
                        relation.place(),
                        "this constraint contradicts the others at " + model.describe(relation.freedoms()[0])))
                .or(() -> initial.unresisted(external(start.configuration, 1)).stream()
                        .mapToObj(
                                freedom -> new Stop(step, "no element carries the load at " + model.describe(freedom)))
                        .findFirst());
    }

    /** Why a tangent cannot carry these forces, if it cannot. A free motion that they leave alone is no reason. */
    Optional<Stop> singularity(Iterate at, double[] forces) {
        Factorisation factor = at.factor();
        if (factor.zeroPivot().isEmpty()
                || Vectors.norm(Vectors.plus(forces, -1, at.stiffness().matrix().times(factor.solve(forces))))
                        <= 1e-7 * Vectors.norm(forces)) {
            return Optional.empty();
        }
        return Optional.of(new Stop(
                step,
                "nothing resists a motion of "
                        + model.describe(initial.freedomOf(factor.zeroPivot().getAsInt())) + " (zero pivot)"));
    }

    Solution solution(Iterate at, int increment, boolean last) {
        return solution(at, increment, last, new double[0], new double[0], new double[0]);
    }

    Solution solution(Iterate at, int increment, boolean last, double[] velocity, double[] inertia, double[] heatFlow) {
        return new Solution(
                assembler.elements(),
                step,
                increment,
                time(at.load),
                last,
                at.committed(),
                at.resisting(),
                at.external,
                new Solution.Extras(
                        velocity,
                        contacts.any() ? at.grip.pressures(model.mesh().nodeCount()) : new double[0],
                        heatFlow,
                        contacts.any() ? Vectors.plus(at.resisting(), -1, at.forces.internal()) : new double[0],
                        inertia));
    }
}

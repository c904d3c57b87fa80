package org.femadvisor.fem.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.assembly.AppliedLoads;
import org.femadvisor.fem.assembly.Assembly;
import org.femadvisor.fem.assembly.Contribution;
import org.femadvisor.fem.assembly.Elements;
import org.femadvisor.fem.assembly.InternalForces;
import org.femadvisor.fem.assembly.RigidLinks;
import org.femadvisor.fem.assembly.Stiffness;
import org.femadvisor.fem.contact.ContactState;
import org.femadvisor.fem.contact.Contacts;
import org.femadvisor.fem.material.Tangent;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.model.Step;
import org.femadvisor.fem.space.Configuration;
import org.femadvisor.fem.space.Constraints;
import org.femadvisor.fem.space.Reduction;
import org.femadvisor.fem.space.Space;

/**
 * The mechanical equations of one step: its contributions under its constraints. They are functions of the
 * displacements and of the load, which is the share of the step's time.
 */
public final class Equations {
    /** A span of load that is short enough for a difference to give the tangent. */
    static final double INSTANT = 1e-6;

    private final Elements elements;
    private final Step step;
    private final AppliedLoads loads;
    private final RigidLinks links;
    private final Contacts contacts;
    private final Temperatures temperatures;
    private final Constraints constraints;
    private final Sparsity sparsity;
    private final Statistics statistics;
    private final List<Contribution> further = new ArrayList<>();
    private InitialImbalance imbalance;

    public Equations(
            Elements elements,
            Step step,
            Configuration start,
            Contacts contacts,
            Temperatures temperatures,
            Statistics statistics) {
        this.elements = elements;
        this.step = step;
        this.contacts = contacts;
        this.temperatures = temperatures;
        this.statistics = statistics;
        loads = new AppliedLoads(space(), step);
        links = new RigidLinks(model());
        constraints = Constraints.onMotion(
                space(), step, start, IntStream.concat(bodies().flatMapToInt(Arrays::stream), contacts.freedoms()));
        sparsity = new Sparsity(
                constraints.reduction(),
                () -> Stream.concat(bodies(), links.couplings()),
                step.procedure().explicit());
        imbalance = InitialImbalance.none(space(), step);
        statistics.setUnknowns(
                reduction().size() + heat().map(HeatEquations::unknowns).orElse(0));
    }

    /** The freedoms of each element, point mass and dashpot that takes part. */
    private Stream<int[]> bodies() {
        return step.procedure().inertial()
                ? Stream.concat(elements.couplings(), space().passiveFreedoms())
                : elements.couplings();
    }

    public Elements elements() {
        return elements;
    }

    public Space space() {
        return elements.space();
    }

    public Model model() {
        return elements.model();
    }

    public Step step() {
        return step;
    }

    public Statistics statistics() {
        return statistics;
    }

    public Sparsity sparsity() {
        return sparsity;
    }

    /** The unknowns, with the constraints as they are at the start. */
    public Reduction reduction() {
        return constraints.reduction();
    }

    Constraints constraints() {
        return constraints;
    }

    Contacts contacts() {
        return contacts;
    }

    /** The conduction of heat, in a coupled step. */
    Optional<HeatEquations> heat() {
        return temperatures instanceof HeatEquations heat ? Optional.of(heat) : Optional.empty();
    }

    /** From now on this is part of every assembly. */
    void include(Contribution contribution) {
        further.add(contribution);
    }

    /** Lets the step take over the reactions of the step before, where it no longer has their supports. */
    public void release(double[] reactions) {
        double[] released = reduction().padded(reduction().reduce(reactions));
        imbalance = model().physics().methods().reactionsFade()
                ? imbalance.plusSlow(released)
                : imbalance.plusQuick(released);
    }

    /** Lets the step take up whatever its first state leaves out of balance beyond the tolerance of equilibrium. */
    InitialImbalance takeUp(Iterate first) {
        double[] unbalanced = residual(first, first).forces();
        if (Vectors.largest(unbalanced)
                        > ConvergenceTest.RESIDUAL * first.internal().average()
                && step.number() > 1) {
            imbalance = imbalance.plusQuick(reduction().padded(Vectors.scaled(-1, unbalanced)));
        }
        return imbalance;
    }

    private double time(double load) {
        return load * step.timing().period();
    }

    public double[] external(Configuration state, double load) {
        return loads.forces(time(load), state);
    }

    public Configuration heated(Configuration state, double load) {
        return state.heated(temperatures.at(state, load));
    }

    /** The contacts at some displacements. The first step, if it is static, removes an initial overlap gradually. */
    public ContactState contact(double[] displacement, double load, Tangent tangent) {
        ContactState state =
                contacts.at(displacement, step.number() == 1 && step.procedure().equilibrium() ? 1 - load : 0);
        if (tangent != Tangent.NONE) {
            sparsity.makeRoomFor(state);
        }
        return state;
    }

    public Stiffness emptyStiffness(Reduction reduction) {
        return new Stiffness(reduction, sparsity.pattern());
    }

    /** Assembles all contributions in a state. */
    public Iterate evaluate(Configuration given, double load, Tangent tangent) {
        Configuration state = heated(given, load);
        Reduction reduction = constraints.about(state.displacement());
        ContactState contact = contact(state.displacement(), load, tangent);
        Stiffness stiffness = tangent == Tangent.NONE ? null : emptyStiffness(reduction);
        List<Contribution> contributions = new ArrayList<>(List.of(elements, loads, links, contact));
        contributions.addAll(further);
        Assembly sums = Assembly.of(contributions, space().motion(), state, time(load), tangent, stiffness);
        statistics.countOperations(elements.work());
        return new Iterate(sums, load, reduction, contact, stiffness, statistics);
    }

    /** The start of the step, with a stiffness that the caller has assembled. */
    public Iterate startWith(Configuration state, Stiffness stiffness) {
        Assembly sums = Assembly.of(List.of(elements, loads), space().motion(), state, 0, Tangent.NONE, null);
        return new Iterate(sums, 0, reduction(), ContactState.NONE, stiffness, statistics);
    }

    double[] gaps(Iterate at, double load) {
        return constraints.gaps(at.reduction(), at.displacement(), load);
    }

    /** The part of the motion to a later load that the supports prescribe. */
    double[] imposed(Iterate at, double load) {
        return constraints.imposed(at.reduction(), at.displacement(), load);
    }

    /** What is missing for equilibrium at an iterate. */
    public Residual residual(Iterate at, Iterate tangent) {
        double[] forces = at.sums().outOfBalance();
        imbalance.addTo(forces, 1, at.load());
        return Residual.of(at.reduction(), tangent.stiffness(), forces, gaps(at, at.load()));
    }

    /** The displacements per load along the tangent, as the mean over a span of load. */
    public double[] rate(Iterate at, Iterate tangent, double span) {
        double load = at.load();
        double[] forces = Vectors.plus(
                external(at.configuration(), load + span), -1, at.sums().external());
        imbalance.addTo(forces, 1, load + span);
        imbalance.addTo(forces, -1, load);
        // The change of temperature is a small one, so that the difference is that of the tangent material.
        Configuration warmer = heated(at.configuration(), load + INSTANT);
        if (!Arrays.equals(warmer.temperature(), at.configuration().temperature())) {
            double[] thermal = Vectors.plus(
                    InternalForces.of(elements, warmer).forces(),
                    -1,
                    at.internal().forces());
            Vectors.add(forces, -span / INSTANT, thermal);
        }
        Residual residual = Residual.of(
                at.reduction(), tangent.stiffness(), forces, Vectors.plus(gaps(at, load + span), -1, gaps(at, load)));
        return Vectors.scaled(1 / span, residual.change(at.reduction(), tangent.solve(residual.forces())));
    }

    /** The work of a factorisation over that of one sweep through elements and factor. */
    double factorCost() {
        return sparsity.pattern().factorisationWork() / (elements.work() + sparsity.solveWork());
    }

    /** An equilibrium as a result. */
    public Solution solution(Iterate at, int increment, boolean last) {
        Solution.Extras extras = Solution.Extras.NONE;
        if (contacts.any()) {
            extras = extras.withContact(
                    at.contact().pressures(model().mesh().nodeCount()),
                    Vectors.plus(at.sums().resisting(), -1, at.internal().forces()));
        }
        return new Solution(
                elements,
                step,
                increment,
                time(at.load()),
                last,
                at.committed(),
                at.sums().resisting(),
                at.sums().external(),
                extras);
    }
}

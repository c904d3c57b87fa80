package org.femadvisor.fem.balance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.femadvisor.fem.algebra.Dense;
import org.femadvisor.fem.algebra.LocalMatrix;
import org.femadvisor.fem.algebra.Sweep;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.assembly.AppliedLoads;
import org.femadvisor.fem.element.discrete.MassesAndDashpots;
import org.femadvisor.fem.mesh.Family;
import org.femadvisor.fem.model.Load;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.model.Procedure;
import org.femadvisor.fem.model.Step;
import org.femadvisor.fem.post.Snapshot;
import org.femadvisor.fem.procedure.Modes;
import org.femadvisor.fem.solver.Solution;
import org.femadvisor.fem.space.Configuration;
import org.femadvisor.fem.space.Freedoms;
import org.femadvisor.fem.space.Space;

/** Checks the results of one analysis on the deck's own elements, step by step. */
public final class Balance {
    /** A state that is unloaded again is judged by this share of the forces and motions that came before it. */
    private static final double REMEMBERED = 0.1;
    /** A state that only holds itself in stress is judged by this share of its elements' largest nodal force. */
    private static final double SELF_STRESS = 0.1;
    /** What rounding leaves of the forces of a rigid motion, as a share of stiffness times motion, with a wide margin. */
    private static final double ROUNDING = 1e-9;

    private final Space space;
    private final Model model;
    private final Freedoms freedoms;
    private double largestForce;
    private double largestMotion;

    public Balance(Model model) {
        this.model = model;
        space = Space.of(model);
        freedoms = space.existing();
    }

    /** Takes note of the size of a state on the way to the end of a step. */
    public void pass(Solution solution) {
        largestForce = Math.max(largestForce, Vectors.largest(solution.internal()));
        largestMotion =
                Math.max(largestMotion, Vectors.largest(solution.configuration().displacement()));
    }

    /** The defects of the state at the end of a step. */
    public List<Defect> of(Snapshot snapshot) {
        Solution solution = snapshot.solution();
        List<Defect> defects = new ArrayList<>();
        if (solution.step().procedure().thermal()) {
            defects.addAll(HeatCheck.of(solution));
        }
        if (solution.step().procedure().mechanical()) {
            defects.addAll(mechanical(snapshot));
        }
        return defects;
    }

    private List<Defect> mechanical(Snapshot snapshot) {
        Solution solution = snapshot.solution();
        Step step = solution.step();
        Configuration state = solution.configuration();
        double[] loads = new AppliedLoads(space, step).forces(solution.time(), state);
        // A spring on fixed directions is held by the ground, so its forces need not cancel.
        double[] inner = new double[loads.length];
        double[] residual = Vectors.scaled(-1, loads);
        double largestInner = 0;
        for (int element : solution.elements().active()) {
            int[] own = space.freedoms(element);
            Dense.scatter(
                    model.mesh().family(element) == Family.SPRING ? residual : inner, own, snapshot.forces(element));
            for (int k = 0; k < own.length; k++) {
                largestInner =
                        Math.max(largestInner, own[k] % Model.FREEDOMS < 3 ? Math.abs(snapshot.forces(element)[k]) : 0);
            }
        }
        double[] contact = Arrays.copyOf(solution.extras().contact(), loads.length);
        double[] inertia = Arrays.copyOf(solution.extras().inertia(), loads.length);
        Stream.of(inner, contact, inertia).forEach(part -> Vectors.add(residual, 1, part));
        Arrays.setAll(residual, freedom -> freedoms.has(freedom) ? residual[freedom] : 0);

        Equilibrium equilibrium = new Equilibrium(model, step, state, freedoms, residual);
        double motion = Math.max(motion(state, equilibrium.length()), REMEMBERED * largestMotion);
        double scale = DoubleStream.of(
                        (equilibrium.magnitude(loads) + equilibrium.magnitude(inertia) + equilibrium.reactions()) / 2,
                        SELF_STRESS * largestInner,
                        REMEMBERED * largestForce,
                        ROUNDING * solution.elements().forceScale() * motion)
                .max()
                .orElseThrow();
        List<Defect> defects = new ArrayList<>(resultants(equilibrium, inner, contact, scale));
        defects.add(equilibrium.worstNode(scale));
        defects.add(new ConstraintCheck(model, state, freedoms, equilibrium.length())
                .of(step, support -> target(solution, support), motion));
        if (storesAllWork(solution)) {
            defects.add(energy(snapshot, loads, residual, scale * motion));
        }
        return defects;
    }

    /** The largest motion, with a rotation taken at the end of a length. */
    private static double motion(Configuration state, double length) {
        double[] displacement = state.displacement();
        return IntStream.range(0, displacement.length)
                .mapToDouble(freedom -> Math.abs(displacement[freedom]) * (freedom % Model.FREEDOMS < 3 ? 1 : length))
                .max()
                .orElse(0);
    }

    /** NaN where the value depends on where the step found the node. */
    private static double target(Solution solution, Load.Support support) {
        boolean fromStart =
                support.frozen() || solution.time() != solution.step().timing().period();
        return fromStart ? Double.NaN : solution.step().finalValue(support);
    }

    /**
     * The sum of loads, reactions and inertia is what the nodes leave unexplained, less what the elements and contacts
     * fail to cancel among themselves. Of a ring only the axial force is a resultant.
     */
    private List<Defect> resultants(Equilibrium equilibrium, double[] inner, double[] contact, double scale) {
        Wrench sum = equilibrium.unexplained().minus(equilibrium.resultant(inner));
        Vec3 force = sum.force().minus(equilibrium.resultant(contact).force());
        if (IntStream.range(0, model.mesh().elementCount())
                .anyMatch(element -> model.mesh().family(element) == Family.AXISYMMETRIC)) {
            return List.of(Defect.of(Defect.Law.FORCE, Math.abs(force.y()), scale, -1));
        }
        Defect ofForces = Defect.of(Defect.Law.FORCE, force.norm(), scale, -1);
        return equilibrium.momentsKnown()
                ? List.of(ofForces, Defect.of(Defect.Law.MOMENT, sum.moment().norm(), scale * equilibrium.length(), -1))
                : List.of(ofForces);
    }

    /** Clapeyron's theorem holds in linear statics without thermal strain. */
    private static boolean storesAllWork(Solution solution) {
        Model solved = solution.model();
        return solution.step().procedure().kind() == Procedure.Kind.STATIC
                && !solved.nonlinear(solution.step())
                && Arrays.equals(
                        solution.configuration().temperature(),
                        Configuration.initial(solution.space()).temperature());
    }

    /** Half the work of the loads, and of the reactions where supports or equations hold, against the energy at the integration points. */
    private Defect energy(Snapshot snapshot, double[] loads, double[] residual, double typicalWork) {
        Solution solution = snapshot.solution();
        double[] displacement = solution.configuration().displacement();
        boolean driven = solution.step().loads(Load.Support.class).stream()
                .anyMatch(support -> support.frozen() || solution.step().finalValue(support) != 0);
        double work = (Vectors.dot(loads, displacement) + (driven ? Vectors.dot(residual, displacement) : 0)) / 2;
        double stored = Arrays.stream(solution.elements().active())
                .mapToDouble(element -> model.mesh().family(element).spring()
                        ? Vectors.dot(snapshot.forces(element), Dense.gather(displacement, space.freedoms(element))) / 2
                        : snapshot.energy(element) + snapshot.hourglassEnergy(element))
                .sum();
        return Defect.of(Defect.Law.ENERGY, Math.abs(work - stored), Math.max(stored, 1e-3 * typicalWork), -1);
    }

    /** The defects of the first and the last mode. Without a preload, their elastic forces must also balance their inertia. */
    public List<Defect> of(Modes modes) {
        List<Defect> defects = new ArrayList<>();
        IntStream.of(0, modes.values().length - 1).distinct().forEach(mode -> {
            Solution shape = modes.shapes().get(mode);
            boolean free = !modes.buckling() && !modes.step().preloaded();
            double[] inertia = free ? inertia(shape, modes.values()[mode]) : new double[model.freedomCount()];
            double[] residual = Vectors.plus(shape.internal(), 1, inertia);
            Arrays.setAll(residual, freedom -> freedoms.has(freedom) ? residual[freedom] : 0);
            Equilibrium equilibrium = new Equilibrium(model, modes.step(), shape.configuration(), freedoms, residual);
            double motion = motion(shape.configuration(), equilibrium.length());
            if (free) {
                defects.add(equilibrium.worstNode(Math.max(
                        equilibrium.magnitude(inertia),
                        ROUNDING * shape.elements().forceScale() * motion)));
            }
            // About a state that has turned, rigid links act along their turned arms.
            if (!modes.step().finite() || !modes.step().preloaded()) {
                defects.add(new ConstraintCheck(model, shape.configuration(), freedoms, equilibrium.length())
                        .of(modes.step(), support -> 0, motion));
            }
        });
        return defects;
    }

    private double[] inertia(Solution shape, double eigenvalue) {
        double[] displacement = shape.configuration().displacement();
        double[] forces = new double[displacement.length];
        Sweep.over(
                shape.elements().active(),
                element -> Dense.times(
                        shape.elements()
                                .mass(
                                        element,
                                        shape.step().procedure(),
                                        shape.configuration().temperature()),
                        Dense.gather(displacement, space.freedoms(element))),
                (element, own) -> Dense.scatter(forces, space.freedoms(element), own));
        return Vectors.scaled(
                -eigenvalue, Vectors.plus(forces, 1, LocalMatrix.times(MassesAndDashpots.masses(space), displacement)));
    }
}

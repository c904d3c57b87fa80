package org.femadvisor.fem.analysis;

import java.util.Optional;
import org.femadvisor.fem.algebra.Multigrid;
import org.femadvisor.fem.algebra.TooLarge;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.assembly.Assembler;
import org.femadvisor.fem.assembly.Reduction;
import org.femadvisor.fem.element.Configuration;
import org.femadvisor.fem.material.Tangent;
import org.femadvisor.fem.mesh.Mesh;
import org.femadvisor.fem.model.Model;

/** A linear static step: one solve, direct or iterative as the controller says. */
final class LinearStep {
    /** Below this many unknowns a factorisation is over before anything else could start. */
    private static final int SMALL = 3000;

    private final StepSystem system;
    private final Configuration start;
    private final Controller controller;
    private final Results results;

    LinearStep(StepSystem system, Configuration start, Controller controller, Results results) {
        this.system = system;
        this.start = start;
        this.controller = controller;
        this.results = results;
    }

    Optional<Stop> run() {
        if (system.reduction().size() >= SMALL
                && controller.solver(Sizing.of(system, false)) == Controller.Solver.ITERATIVE) {
            if (iterate()) {
                return Optional.empty();
            }
            if (controller.solver(Sizing.of(system, true)) == Controller.Solver.ITERATIVE) {
                return Optional.of(new Stop(system.step(), "the iterative solver stalls; use --set solver=direct"));
            }
        }
        Iterate at = system.evaluate(start, 1, Tangent.CONSISTENT);
        StepSystem.Demand demand = system.residual(at, at);
        Optional<Stop> stop = system.flaw(at).or(() -> system.singularity(at, demand.forces()));
        if (stop.isPresent()) {
            return stop;
        }
        if (at.factor().negativePivots() > 0 && at.factor().smallestPivotShare() > 1e-9) {
            return Optional.of(
                    new Stop(system.step(), "the stiffness is not positive, so a material or an element is unsound"));
        }
        system.tally().smallestPivotShare =
                Math.min(system.tally().smallestPivotShare, at.factor().smallestPivotShare());
        finish(at, demand, at.solve(demand.forces()));
        return Optional.empty();
    }

    private boolean iterate() {
        TooLarge.unless(
                "the iterative solver",
                Sizing.BASE
                        + Sizing.BYTES
                                * system.assembler()
                                        .groups()
                                        .mapToDouble(group -> Math.pow(group.length, 2) / 2)
                                        .sum());
        system.order(false);
        Iterate at = system.evaluate(start, 1, Tangent.CONSISTENT);
        StepSystem.Demand demand = system.residual(at, at);
        Optional<double[]> unknowns = system.flaw(at).isPresent() ? Optional.empty() : solve(at, demand);
        unknowns.ifPresentOrElse(found -> finish(at, demand, found), () -> system.order(true));
        return unknowns.isPresent();
    }

    private Optional<double[]> solve(Iterate at, StepSystem.Demand demand) {
        Multigrid multigrid = multigrid(at);
        // A prescribed motion loads its neighbours far more than the finished answer does, so the residual must fall
        // further.
        Optional<double[]> unknowns =
                multigrid.solve(demand.forces(), Vectors.largest(demand.motion()) > 0 ? 1e-13 : 1e-9);
        system.tally().operations += multigrid.work() * Assembler.SLOWNESS;
        system.tally().iterations += multigrid.iterations() - (unknowns.isPresent() ? 1 : 0);
        return unknowns;
    }

    /** A node's translations are one block, and its rotations another. */
    private Multigrid multigrid(Iterate at) {
        Mesh mesh = system.model().mesh();
        Reduction reduction = at.reduction;
        int[] slots = new int[reduction.size()];
        for (int equation = 0, block = -1; equation < slots.length; equation++) {
            block +=
                    equation == 0 || reduction.freedomOf(equation) / 3 != reduction.freedomOf(equation - 1) / 3 ? 1 : 0;
            slots[equation] = 3 * block + reduction.freedomOf(equation) % 3;
        }
        Vec3 origin = mesh.position(reduction.freedomOf(0) / Model.FREEDOMS);
        return new Multigrid(at.stiffness().matrix(), slots, equation -> {
            int direction = reduction.freedomOf(equation) % Model.FREEDOMS;
            double[] motion = new double[6];
            motion[direction] = 1;
            if (direction < 3) {
                System.arraycopy(
                        mesh.position(reduction.freedomOf(equation) / Model.FREEDOMS)
                                .minus(origin)
                                .cross(Vec3.axis(direction))
                                .toArray(),
                        0,
                        motion,
                        3,
                        3);
            }
            return motion;
        });
    }

    private void finish(Iterate at, StepSystem.Demand demand, double[] unknowns) {
        system.tally().increments++;
        system.tally().iterations++;
        Iterate solved = system.evaluate(
                start.displaced(Vectors.plus(start.displacement(), 1, demand.answer(at.reduction, unknowns))),
                1,
                Tangent.NONE);
        results.linear(system.solution(solved, 1, true), new Reanalysis(system, at, solved));
    }
}

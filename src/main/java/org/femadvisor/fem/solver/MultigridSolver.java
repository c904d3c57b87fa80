package org.femadvisor.fem.solver;

import java.util.Optional;
import org.femadvisor.fem.algebra.Multigrid;
import org.femadvisor.fem.algebra.TooLarge;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.assembly.Elements;
import org.femadvisor.fem.material.Tangent;
import org.femadvisor.fem.mesh.Mesh;
import org.femadvisor.fem.space.Configuration;
import org.femadvisor.fem.space.DofMap;
import org.femadvisor.fem.space.Field;
import org.femadvisor.fem.space.Reduction;
import org.femadvisor.fem.space.Space;

/**
 * Conjugate gradients with multigrid, whose coarse spaces hold the rigid motions.
 *
 * @param patience it has stalled once so many steps have not gained one digit
 */
record MultigridSolver(int patience) implements LinearSolver {
    private static final double TOLERANCE = 1e-9;

    /** A prescribed motion loads its neighbours far more than the finished answer does, so the residual must fall further. */
    private static final double DRIVEN_TOLERANCE = 1e-13;

    @Override
    public Result solve(Equations equations, Configuration start) {
        double couplings = equations
                .elements()
                .couplings()
                .mapToDouble(group -> Math.pow(group.length, 2) / 2)
                .sum();
        TooLarge.unless("the iterative solver", SolverCost.BASE + SolverCost.BYTES * couplings);
        if (equations.reduction().size() == 0) {
            return new DirectSolver().solve(equations, start);
        }
        equations.sparsity().order(false);
        Iterate at = equations.evaluate(start, 1, Tangent.CONSISTENT);
        Residual residual = equations.residual(at, at);
        Optional<double[]> unknowns =
                Obstacles.atStart(equations, at).isPresent() ? Optional.empty() : iterate(equations, at, residual);
        if (unknowns.isEmpty()) {
            equations.sparsity().order(true);
            return new Stalled();
        }
        return new Solved(at, residual.change(at.reduction(), unknowns.get()));
    }

    private Optional<double[]> iterate(Equations equations, Iterate at, Residual residual) {
        Space space = equations.space();
        Reduction reduction = at.reduction();
        Vec3 origin = space.model().mesh().position(space.motion().function(reduction.freedomOf(0)));
        Multigrid multigrid = new Multigrid(
                at.stiffness().matrix(),
                slots(space.motion(), reduction),
                equation -> rigidMotions(space, reduction.freedomOf(equation), origin));
        Optional<double[]> unknowns = multigrid.solve(
                residual.forces(), Vectors.largest(residual.motion()) > 0 ? DRIVEN_TOLERANCE : TOLERANCE, patience);
        equations.statistics().countOperations(multigrid.work() * Elements.SLOWNESS);
        equations.statistics().countIterations(multigrid.iterations());
        return unknowns;
    }

    /** The components of one field at one function form a block. */
    private static int[] slots(DofMap dofs, Reduction reduction) {
        int[] slots = new int[reduction.size()];
        int block = -1;
        int blockStart = -1;
        for (int equation = 0; equation < slots.length; equation++) {
            int freedom = reduction.freedomOf(equation);
            int component = dofs.component(freedom);
            if (freedom - component != blockStart) {
                blockStart = freedom - component;
                block++;
            }
            slots[equation] = 3 * block + component;
        }
        return slots;
    }

    /** What the three translations and the three turns about an origin do to a freedom. They need only the nodes' functions. */
    private static double[] rigidMotions(Space space, int freedom, Vec3 origin) {
        Mesh mesh = space.model().mesh();
        int function = space.motion().function(freedom);
        int component = space.motion().component(freedom);
        double[] motions = new double[6];
        if (space.motion().field(freedom) == Field.ROTATION) {
            motions[3 + component] = 1;
        } else if (function < mesh.nodeCount()) {
            motions[component] = 1;
            System.arraycopy(
                    mesh.position(function)
                            .minus(origin)
                            .cross(Vec3.axis(component))
                            .toArray(),
                    0,
                    motions,
                    3,
                    3);
        }
        return motions;
    }
}

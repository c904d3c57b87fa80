package org.femadvisor.fem.solver;

import java.util.Optional;
import org.femadvisor.fem.material.Tangent;
import org.femadvisor.fem.space.Configuration;

/** Factorises the stiffness, which also shows free motions and how many digits are lost. */
record DirectSolver() implements LinearSolver {
    @Override
    public Result solve(Equations equations, Configuration start) {
        Iterate at = equations.evaluate(start, 1, Tangent.CONSISTENT);
        Residual residual = equations.residual(at, at);
        Optional<Stop> obstacle =
                Obstacles.atStart(equations, at).or(() -> Obstacles.singular(equations, at, residual.forces()));
        if (obstacle.isPresent()) {
            return new Unsolvable(obstacle.get());
        }
        if (at.factor().negativePivots() > 0 && at.factor().smallestPivotShare() > 1e-9) {
            return new Unsolvable(new Stop(
                    equations.step(), "the stiffness is not positive, so a material or an element is unsound"));
        }
        equations.statistics().notePivots(at.factor());
        equations.statistics().countIterations(1);
        return new Solved(at, residual.change(at.reduction(), at.solve(residual.forces())));
    }
}

package org.femadvisor.fem.procedure;

import java.util.Optional;
import java.util.function.Consumer;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.analysis.Controller;
import org.femadvisor.fem.material.Tangent;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.model.Procedure;
import org.femadvisor.fem.model.Step;
import org.femadvisor.fem.solver.Equations;
import org.femadvisor.fem.solver.Iterate;
import org.femadvisor.fem.solver.LinearSolver;
import org.femadvisor.fem.solver.Solution;
import org.femadvisor.fem.solver.SolverCost;
import org.femadvisor.fem.solver.Stop;
import org.femadvisor.fem.space.Configuration;

/** A linear static step: one solve, direct or iterative as the controller says. */
final class LinearStatics implements StepProcedure {
    @Override
    public boolean solves(Model model, Step step) {
        return step.procedure().kind() == Procedure.Kind.STATIC;
    }

    @Override
    public Optional<Stop> run(StepContext context) {
        return solve(context, context.equations(), context.start(), context.carried()::advance);
    }

    /** {@code keep} takes the solution before the results do. */
    static Optional<Stop> solve(
            StepContext context, Equations equations, Configuration start, Consumer<Solution> keep) {
        Controller controller = context.controller();
        LinearSolver.Result result = LinearSolver.of(controller.solver(SolverCost.of(equations, false)))
                .solve(equations, start);
        if (result instanceof LinearSolver.Stalled) {
            Controller.SolverPlan second = controller.solver(SolverCost.of(equations, true));
            if (second.solver() != Controller.Solver.ITERATIVE) {
                result = LinearSolver.of(second).solve(equations, start);
            }
        }
        if (result instanceof LinearSolver.Unsolvable unsolvable) {
            return Optional.of(unsolvable.stop());
        }
        if (!(result instanceof LinearSolver.Solved solved)) {
            return Optional.of(new Stop(context.step(), "the iterative solver stalls; use --set solver=direct"));
        }
        context.statistics().countIncrement();
        Iterate end = equations.evaluate(
                start.displaced(Vectors.plus(start.displacement(), 1, solved.change())), 1, Tangent.NONE);
        Solution solution = equations.solution(end, 1, true);
        keep.accept(solution);
        context.results().linear(solution, new Reanalysis(equations, solved.tangent(), end));
        return Optional.empty();
    }
}

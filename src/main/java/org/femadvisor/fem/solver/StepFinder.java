package org.femadvisor.fem.solver;

import java.util.Optional;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.analysis.Plan;
import org.jspecify.annotations.Nullable;

/** Finds the corrections of one attempt: the step of its iteration method, with the safeguards that its plan asks for. */
final class StepFinder {
    /** A change of the unknowns, and the out-of-balance forces that it answered. */
    private record Taken(double[] step, double[] forces) {}

    private final Equations equations;
    private final Plan plan;
    private final IterationMethod method;
    private @Nullable Taken last;
    private boolean adrift;
    private boolean seated;

    StepFinder(Equations equations, Plan plan) {
        this.equations = equations;
        this.plan = plan;
        method = IterationMethod.of(plan.method(), equations);
    }

    IterationMethod.Renewal renewal() {
        return method.renewal();
    }

    void tangentRenewed() {
        method.restart();
        last = null;
    }

    /**
     * The correction at an iterate.
     *
     * @param arrival the correction that led there
     * @param searchable whether a line search can judge the step
     */
    Correction next(Iterate at, Iterate tangent, Residual residual, Correction arrival, boolean searchable) {
        double[] forces = residual.forces();
        if (last != null && arrival.holdsLoad()) {
            method.observe(last.step(), Vectors.plus(last.forces(), -1, forces));
        }
        Optional<double[]> seating =
                plan.seat() ? Seating.direction(tangent, forces, equations.statistics()) : Optional.empty();
        adrift = seating.isPresent();
        seated |= adrift;
        double[] step = seating.orElseGet(() -> step(at, tangent, forces, searchable && arrival.holdsLoad()));
        last = new Taken(step, forces);
        double[] change = residual.change(at.reduction(), step);
        double[] admissible = Vectors.scaled(at.contact().admissibleShare(change, adrift), change);
        return arrival.constraint()
                .complete(admissible, at.load(), () -> equations.rate(at, tangent, Equations.INSTANT));
    }

    private double[] step(Iterate at, Iterate tangent, double[] forces, boolean searchable) {
        double[] step = method.correction(at, tangent, forces);
        if (plan.coupled() && equations.heat().isPresent()) {
            step = CoupledTangent.step(equations, at, tangent, step);
        }
        if (plan.lineSearch() && searchable) {
            step = Vectors.scaled(LineSearch.share(equations, at, tangent, step, forces), step);
        }
        return step;
    }

    /** Whether the last correction moved a part that nothing holds. */
    boolean adrift() {
        return adrift;
    }

    /** Whether any has. */
    boolean seated() {
        return seated;
    }
}

package org.femadvisor.fem.solver;

import java.util.Optional;
import org.femadvisor.fem.algebra.Factorisation;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.model.Step;
import org.femadvisor.fem.space.Relation;
import org.femadvisor.fem.space.Space;

/** What keeps the equations of a step from being solved, whatever the method. */
public final class Obstacles {
    private Obstacles() {}

    /** A fault of the elements, the constraints or the loads, judged at the step's first state. */
    public static Optional<Stop> atStart(Equations equations, Iterate start) {
        Step step = equations.step();
        Space space = equations.space();
        if (!Double.isFinite(Vectors.largest(start.internal().forces()))) {
            return Optional.of(new Stop(step, "an element has no volume"));
        }
        Optional<Relation> contradiction = equations.reduction().contradiction(equations.gaps(start, 1));
        if (contradiction.isPresent()) {
            Relation relation = contradiction.get();
            return Optional.of(new Stop(
                    step,
                    relation.place(),
                    "this constraint contradicts the others at " + space.describe(relation.freedoms()[0])));
        }
        return equations.reduction().unresisted(equations.external(start.configuration(), 1)).stream()
                .mapToObj(freedom -> new Stop(step, "no element carries the load at " + space.describe(freedom)))
                .findFirst();
    }

    /** Why the first tangent cannot carry the step's loads, if it cannot. */
    public static Optional<Stop> singularUnderLoads(Equations equations, Iterate start) {
        return singular(equations, start, start.reduction().reduce(equations.external(start.configuration(), 1)));
    }

    /** Why a tangent cannot carry some forces on the unknowns, if it cannot. A free motion that they leave alone is no reason. */
    static Optional<Stop> singular(Equations equations, Iterate at, double[] forces) {
        Factorisation factor = at.factor();
        if (factor.zeroPivot().isEmpty()) {
            return Optional.empty();
        }
        double[] left = Vectors.plus(forces, -1, at.stiffness().matrix().times(factor.solve(forces)));
        if (Vectors.norm(left) <= 1e-7 * Vectors.norm(forces)) {
            return Optional.empty();
        }
        int freedom = equations.reduction().freedomOf(factor.zeroPivot().getAsInt());
        return Optional.of(new Stop(
                equations.step(),
                "nothing resists a motion of " + equations.space().describe(freedom) + " (zero pivot)"));
    }
}

package org.femadvisor.fem.analysis;

import java.util.ArrayList;
import java.util.List;
import org.femadvisor.fem.algebra.Factorisation;
import org.femadvisor.fem.algebra.SymmetricMatrix;
import org.jspecify.annotations.Nullable;

/** The work of an analysis and what it came across, as it mounts up. */
final class Tally {
    final List<CriticalPoint> criticalPoints = new ArrayList<>();
    int unknowns;
    int increments;
    int iterations;
    int factorisations;
    double operations;
    double loadFactor;
    double smallestPivotShare = 1;

    Factorisation factorise(SymmetricMatrix matrix) {
        return factorise(matrix, null);
    }

    Factorisation factorise(SymmetricMatrix matrix, @Nullable SymmetricMatrix skew) {
        factorisations++;
        operations += matrix.factorisationWork() * (skew == null ? 1 : 2);
        return new Factorisation(matrix, skew);
    }

    Outcome outcome(@Nullable Stop stop) {
        return new Outcome(
                loadFactor,
                unknowns,
                increments,
                iterations,
                factorisations,
                operations,
                smallestPivotShare,
                List.copyOf(criticalPoints),
                stop);
    }
}

package org.femadvisor.fem.solver;

import java.util.List;
import java.util.Optional;
import org.femadvisor.fem.algebra.Factorisation;
import org.femadvisor.fem.algebra.Lanczos;
import org.femadvisor.fem.algebra.SymmetricMatrix;
import org.femadvisor.fem.algebra.Vectors;

/** The lowest positive eigenvalues of a positive definite matrix against another, with none skipped. */
public final class ModeSearch {
    private ModeSearch() {}

    /** Where they crowd, as a cylinder's do, the search is repeated with a shift just below them, which spreads them. */
    public static List<Lanczos.Pair> lowest(
            Statistics statistics, SymmetricMatrix matrix, Factorisation factor, SymmetricMatrix mass, int wanted) {
        List<Lanczos.Pair> pairs = proven(statistics, new Lanczos(matrix, factor, mass), matrix, mass, wanted);
        Optional<Lanczos.Pair> first = pairs.size() == wanted
                ? Optional.empty()
                : pairs.stream().findFirst().or(() -> new Lanczos(matrix, factor, mass).estimate(60));
        for (double gap = 0.01; first.isPresent() && gap < 1; gap *= 4) {
            double shift = first.get().value() * (1 - gap);
            SymmetricMatrix shifted = matrix.plus(-shift, mass);
            Factorisation near = statistics.factorise(shifted);
            if (near.negativePivots() == 0) {
                List<Lanczos.Pair> spread =
                        proven(statistics, new Lanczos(shifted, near, mass), shifted, mass, wanted).stream()
                                .map(pair -> new Lanczos.Pair(
                                        pair.value() + shift,
                                        Vectors.scaled(
                                                Math.sqrt(pair.value() / (pair.value() + shift)), pair.vector())))
                                .toList();
                return spread.size() > pairs.size() ? spread : pairs;
            }
        }
        return pairs;
    }

    /** Searches until as many eigenvalues are known below the last one wanted as the pivots there count. */
    private static List<Lanczos.Pair> proven(
            Statistics statistics, Lanczos lanczos, SymmetricMatrix matrix, SymmetricMatrix mass, int wanted) {
        List<Lanczos.Pair> pairs = lanczos.search(wanted);
        for (int known = 0; pairs.size() > known; ) {
            known = pairs.size();
            double bound = pairs.get(Math.min(wanted, known) - 1).value() * (1 + 1e-4);
            long missing = Math.max(
                    wanted - known,
                    statistics.factorise(matrix.plus(-bound, mass)).negativePivots()
                            - pairs.stream()
                                    .filter(pair -> pair.value() < bound)
                                    .count());
            if (missing <= 0) {
                return pairs.subList(0, wanted);
            }
            pairs = lanczos.search((int) Math.min(missing, wanted + 8));
        }
        // The search has run dry, so only what a count confirms is reported.
        List<Lanczos.Pair> all = pairs;
        int proven = Math.min(wanted, all.size());
        while (proven > 0
                && statistics
                                .factorise(matrix.plus(-all.get(proven - 1).value() * (1 - 1e-4), mass))
                                .negativePivots()
                        >= proven) {
            proven--;
        }
        return all.subList(0, proven);
    }
}

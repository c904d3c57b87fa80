package org.femadvisor.fem.mesh;

import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.femadvisor.fem.algebra.Spectrum;

/** Gauss rules on the interval from -1 to 1. A rule of n points integrates polynomials up to degree 2 n - 1 exactly. */
final class GaussLegendre {
    record Point(double position, double weight) {}

    private GaussLegendre() {}

    /** The points in ascending order. The rules that decks use have closed forms. */
    static List<Point> rule(int count) {
        double inner = Math.sqrt((3 - 2 * Math.sqrt(1.2)) / 7);
        double outer = Math.sqrt((3 + 2 * Math.sqrt(1.2)) / 7);
        double heavy = (18 + Math.sqrt(30)) / 36;
        return switch (count) {
            case 1 -> List.of(new Point(0, 2));
            case 2 -> List.of(new Point(-Math.sqrt(1.0 / 3), 1), new Point(Math.sqrt(1.0 / 3), 1));
            case 3 ->
                List.of(new Point(-Math.sqrt(0.6), 5.0 / 9), new Point(0, 8.0 / 9), new Point(Math.sqrt(0.6), 5.0 / 9));
            case 4 ->
                List.of(
                        new Point(-outer, 1 - heavy),
                        new Point(-inner, heavy),
                        new Point(inner, heavy),
                        new Point(outer, 1 - heavy));
            default -> byEigenvalues(count);
        };
    }

    /** The points are the eigenvalues of the matrix of Legendre's recurrence (Golub and Welsch, 1969). */
    private static List<Point> byEigenvalues(int count) {
        DMatrixRMaj recurrence = new DMatrixRMaj(count, count);
        for (int k = 1; k < count; k++) {
            double coefficient = k / Math.sqrt(4.0 * k * k - 1);
            recurrence.set(k, k - 1, coefficient);
            recurrence.set(k - 1, k, coefficient);
        }
        Spectrum spectrum = Spectrum.of(recurrence);
        return IntStream.range(0, count)
                .mapToObj(k -> new Point(spectrum.values()[k], 2 * Math.pow(spectrum.vectors()[k][0], 2)))
                .toList();
    }
}

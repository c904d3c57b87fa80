package org.femadvisor.fem.solver;

import java.util.ArrayList;
import java.util.List;
import org.femadvisor.fem.algebra.Factorisation;
import org.femadvisor.fem.algebra.SymmetricMatrix;
import org.jspecify.annotations.Nullable;

/** The work of an analysis and what it came across, as it mounts up. */
public final class Statistics {
    private final List<CriticalPoint> criticalPoints = new ArrayList<>();
    private int unknowns;
    private int increments;
    private int iterations;
    private int factorisations;
    private double operations;
    private double loadFactor;
    private double smallestPivotShare = 1;

    public Factorisation factorise(SymmetricMatrix matrix) {
        return factorise(matrix, null);
    }

    Factorisation factorise(SymmetricMatrix matrix, @Nullable SymmetricMatrix skew) {
        factorisations++;
        operations += matrix.factorisationWork() * (skew == null ? 1 : 2);
        return new Factorisation(matrix, skew);
    }

    public void beginStep() {
        loadFactor = 0;
    }

    /** Notes that the present step has carried a share of its load. */
    public void carried(double load) {
        loadFactor = Math.max(loadFactor, load);
    }

    public void countIncrement() {
        increments++;
    }

    public void countIterations(int count) {
        iterations += count;
    }

    public void countOperations(double count) {
        operations += count;
    }

    public double operations() {
        return operations;
    }

    void setUnknowns(int count) {
        unknowns = count;
    }

    void notePivots(Factorisation factor) {
        smallestPivotShare = Math.min(smallestPivotShare, factor.smallestPivotShare());
    }

    void note(CriticalPoint point) {
        criticalPoints.add(point);
    }

    public Outcome outcome(@Nullable Stop stop) {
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

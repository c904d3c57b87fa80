package org.femadvisor.fem.solver;

import java.util.Optional;
import java.util.function.BiConsumer;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.material.Tangent;
import org.femadvisor.fem.space.Space;
import org.jspecify.annotations.Nullable;

/** The part of a path between two equilibria, which may hold a limit point or a bifurcation. */
public final class CriticalCrossing {
    /**
     * A critical point that has been placed.
     *
     * @param yielding whether plastic flow brought it about
     * @param mode on all freedoms
     */
    record Point(boolean limit, double load, boolean yielding, boolean losesStability, double[] mode) {}

    private final Equations equations;
    private final PathPoint from;
    private final PathPoint to;
    private final double ceiling;
    private final BiConsumer<Iterate, double[]> branching;
    private final boolean limit;

    /** Null unless one end is stable and the other is not. */
    private final @Nullable CriticalSearch search;

    private CriticalSearch.@Nullable Found exact;

    /** {@code branching} lets the path leave a bifurcation along a mode. */
    CriticalCrossing(
            Equations equations,
            PathPoint from,
            PathPoint to,
            double ceiling,
            BiConsumer<Iterate, double[]> branching) {
        this.equations = equations;
        this.from = from;
        this.to = to;
        this.ceiling = ceiling;
        this.branching = branching;
        limit = from.turnsBefore(to);
        if (from.branching() || !from.at().hasTangent()) {
            search = null;
        } else if (limit && from.negativePivots() > 0 && to.negativePivots() == 0) {
            search = new CriticalSearch(equations, to.tangent(), from.at());
        } else if (from.negativePivots() == 0 && to.negativePivots() > 0) {
            search = new CriticalSearch(equations, from.at(), to.tangent());
        } else {
            search = null;
        }
    }

    /** The load that the increment was not allowed to pass. */
    double ceiling() {
        return ceiling;
    }

    /** Seeks the point by the extended system, and tells whether it was found. */
    boolean searchDirectly() {
        exact = search == null
                ? null
                : search.extendedSystem()
                        .filter(found -> limit || ignoresLoad(found))
                        .orElse(null);
        return exact != null;
    }

    /** At a true bifurcation the mode does no work on the load. Otherwise an imperfect structure has jumped to another branch. */
    private boolean ignoresLoad(CriticalSearch.Found critical) {
        double[] pushed =
                from.at().stiffness().matrix().times(from.at().reduction().unknownsOf(from.direction()));
        return Math.abs(Vectors.dot(critical.mode(), pushed)) <= 1e-6 * Vectors.norm(pushed);
    }

    /** The point as the direct search has found it, or else by interpolation. Empty if there is none. */
    Optional<Point> point() {
        CriticalSearch.Found found = exact == null && search != null ? search.interpolate() : exact;
        if (found == null) {
            return limit ? Optional.of(point(extremeLoad(), to.arrival())) : Optional.empty();
        }
        double load = limit && exact == null ? extremeLoad() : found.load();
        return Optional.of(point(load, from.at().reduction().expand(found.mode())));
    }

    private Point point(double load, double[] mode) {
        return new Point(limit, load, from.plasticFlowUntil(to) > 0, from.negativePivots() == 0, mode);
    }

    private double extremeLoad() {
        return CriticalSearch.extremeLoad(from.at().load(), slope(from), to.at().load(), slope(to));
    }

    /** The change of load at one end, per length of this increment. */
    private double slope(PathPoint end) {
        Space space = equations.space();
        return end.heading().sign()
                * PathMeasures.length(space, to.arrival())
                / PathMeasures.length(space, end.direction());
    }

    /** Only the extended system's point is an equilibrium. After bisection the last stable one is near enough. */
    void branch(Point point) {
        Iterate bifurcation = exact == null
                ? from.at()
                : equations.evaluate(
                        from.at().committed().displaced(exact.displacement()), point.load(), Tangent.CONSISTENT);
        branching.accept(bifurcation, point.mode());
    }
}

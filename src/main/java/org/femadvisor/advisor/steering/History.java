package org.femadvisor.advisor.steering;

import java.util.List;
import java.util.Map;

/**
 * The attempts of a run or job, and the equilibria that it passed.
 *
 * @param solves the choices of a linear solver, each as the one increment of its step
 */
public record History(List<Attempt> attempts, List<Point> path, List<Attempt> solves) {
    public static final History NONE = new History(List.of(), List.of(), List.of());

    /**
     * One attempt at an increment, or the decision to halt.
     *
     * @param load at its start
     * @param decisions none in another solver's log
     */
    public record Attempt(
            int step,
            int increment,
            double load,
            boolean kept,
            int iterations,
            List<Double> residuals,
            List<Decision> decisions) {}

    /**
     * One answer of the controller.
     *
     * @param on standing, iterated, converged or critical
     */
    public record Decision(String on, Map<String, String> evidence, Map<String, String> taken, List<Reason> reasons) {
        public String value(String name) {
            return taken.getOrDefault(name, "");
        }
    }

    /**
     * A point of the path.
     *
     * @param displacement the largest; NaN at a critical point
     * @param kind empty, limit or bifurcation
     */
    public record Point(int step, double load, double displacement, String kind) {}

    public List<Attempt> wasted() {
        return attempts.stream()
                .filter(attempt -> !attempt.kept() && attempt.iterations() > 0)
                .toList();
    }

    public static int iterations(List<Attempt> some) {
        return some.stream().mapToInt(Attempt::iterations).sum();
    }
}

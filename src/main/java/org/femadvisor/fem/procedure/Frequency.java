package org.femadvisor.fem.procedure;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleToIntFunction;
import org.femadvisor.fem.algebra.Factorisation;
import org.femadvisor.fem.algebra.Lanczos;
import org.femadvisor.fem.algebra.SymmetricMatrix;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.assembly.Elements;
import org.femadvisor.fem.assembly.Stiffness;
import org.femadvisor.fem.element.discrete.MassesAndDashpots;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.model.Procedure;
import org.femadvisor.fem.model.Step;
import org.femadvisor.fem.solver.ModeSearch;
import org.femadvisor.fem.solver.Statistics;
import org.femadvisor.fem.solver.Stop;
import org.femadvisor.fem.space.Reduction;

/** Natural frequencies and their modes. Pivot counts prove that none is skipped. */
final class Frequency implements StepProcedure {
    /** K - shift M, with its factor. */
    private record Shifted(double shift, SymmetricMatrix matrix, Factorisation factor) {}

    @Override
    public boolean solves(Model model, Step step) {
        return step.procedure().kind() == Procedure.Kind.FREQUENCY;
    }

    @Override
    public Optional<Stop> run(StepContext context) {
        Step step = context.step();
        Statistics statistics = context.statistics();
        BaseState base = new BaseState(context, (preloads, reduction) -> preloads);
        SymmetricMatrix stiffness = base.stiffness().matrix();
        SymmetricMatrix mass = mass(context.elements(), step, base);
        if (!(mass.meanDiagonal() > 0)) {
            return Optional.of(new Stop(step, "no freedom that can move has mass"));
        }
        Shifted shifted = positiveDefinite(stiffness, mass, statistics).orElse(null);
        if (shifted == null) {
            return Optional.of(new Stop(step, "some motion has neither stiffness nor mass"));
        }
        Procedure.ModeRange range = Objects.requireNonNull(step.procedure().modes());
        DoubleToIntFunction countBelow = frequency -> statistics
                .factorise(stiffness.plus(-Math.pow(2 * Math.PI * frequency, 2), mass))
                .negativePivots();
        int skipped = range.lowest() > 0 ? countBelow.applyAsInt(range.lowest()) : 0;
        int numbered = range.countsFromFirst() ? skipped : 0;
        int wanted = range.count() - numbered;
        if (Double.isFinite(range.highest())) {
            wanted = Math.min(wanted, countBelow.applyAsInt(range.highest()) - skipped);
        }
        List<Lanczos.Pair> pairs = wanted <= 0
                ? List.of()
                : ModeSearch.lowest(statistics, shifted.matrix(), shifted.factor(), mass, wanted + skipped).stream()
                        .skip(skipped)
                        .toList();
        if (pairs.isEmpty()) {
            return Optional.of(new Stop(step, "no mode lies in the range asked for"));
        }
        Reduction reduction = base.equations().reduction();
        double[] values = pairs.stream()
                .mapToDouble(pair -> pair.value() + shifted.shift())
                .toArray();
        List<double[]> shapes = pairs.stream()
                .map(pair -> Vectors.scaled(Math.sqrt(pair.value()), reduction.expand(pair.vector())))
                .toList();
        context.results().modes(new Modes(step, values, base.solutions(shapes), numbered, 0));
        return Optional.empty();
    }

    private static SymmetricMatrix mass(Elements elements, Step step, BaseState base) {
        Stiffness sum = base.sum(
                element -> elements.mass(element, step.procedure(), base.state().temperature()));
        MassesAndDashpots.masses(elements.space()).forEach(sum::add);
        return sum.matrix();
    }

    /** Free or unstable structures need a shift below their lowest eigenvalue. Each try is a hundred times the last. */
    private static Optional<Shifted> positiveDefinite(
            SymmetricMatrix stiffness, SymmetricMatrix mass, Statistics statistics) {
        Factorisation factor = statistics.factorise(stiffness);
        if (definite(factor, 1e-9)) {
            return Optional.of(new Shifted(0, stiffness, factor));
        }
        for (int power = -4; power < 2; power++) {
            double shift = -Math.pow(100, power) * stiffness.meanDiagonal() / mass.meanDiagonal();
            SymmetricMatrix shifted = stiffness.plus(-shift, mass);
            factor = statistics.factorise(shifted);
            if (definite(factor, 1e-12)) {
                return Optional.of(new Shifted(shift, shifted, factor));
            }
        }
        return Optional.empty();
    }

    private static boolean definite(Factorisation factor, double leastPivotShare) {
        return factor.negativePivots() == 0 && !(factor.smallestPivotShare() < leastPivotShare);
    }
}

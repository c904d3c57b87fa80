package org.femadvisor.fem.assembly;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.femadvisor.fem.algebra.Dense;
import org.femadvisor.fem.algebra.Sweep;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.element.PointResult;
import org.femadvisor.fem.element.thermal.Conductor;
import org.femadvisor.fem.material.Tangent;
import org.femadvisor.fem.material.Voigt;
import org.femadvisor.fem.model.Material;
import org.femadvisor.fem.space.Configuration;

/** The heat that plastic work sets free, on the freedoms of the temperature. */
public final class PlasticHeat {
    private final Elements elements;
    private final int[] heating;
    private Map<Integer, List<PointResult>> settled;
    private double[] last;

    public PlasticHeat(Elements elements, Configuration start, boolean wanted) {
        this.elements = elements;
        heating = Arrays.stream(elements.active())
                .filter(element -> wanted && fraction(element) > 0 && Conductor.conducts(elements.model(), element))
                .toArray();
        last = new double[elements.space().temperature().size()];
        settled = results(start);
    }

    private double fraction(int element) {
        Material material = elements.model().material(element);
        return material == null || material.plasticity() == null
                ? 0
                : material.thermal().heatFraction();
    }

    public boolean any() {
        return heating.length > 0;
    }

    /** The power of the last increment. */
    public double[] last() {
        return last;
    }

    /** The mean power over a span of time that ends in a state. */
    public double[] power(Configuration state, double span) {
        return power(results(state), state, span);
    }

    public void commit(Configuration state, double span) {
        Map<Integer, List<PointResult>> now = results(state);
        last = power(now, state, span);
        settled = now;
    }

    /** At the exact strains, also within a mixed iteration. */
    private Map<Integer, List<PointResult>> results(Configuration state) {
        Configuration exact = state.displaced(state.displacement());
        Map<Integer, List<PointResult>> results = new HashMap<>();
        Sweep.over(
                heating,
                element -> elements.get(element).respond(exact, Tangent.NONE).points(),
                results::put);
        return results;
    }

    /** An element's heat is spread evenly over its volume. */
    private double[] power(Map<Integer, List<PointResult>> results, Configuration state, double span) {
        double[] power = new double[last.length];
        for (int element : heating) {
            List<PointResult> now = Objects.requireNonNull(results.get(element));
            List<PointResult> before = Objects.requireNonNull(settled.get(element));
            double work = IntStream.range(0, now.size())
                    .mapToDouble(p -> now.get(p).volume()
                            * Voigt.vonMises(now.get(p).stress())
                            * (now.get(p).plasticStrain() - before.get(p).plasticStrain()))
                    .sum();
            Conductor conductor = new Conductor(elements.space(), element, state);
            double[] shares = conductor.volumes();
            double volume =
                    Arrays.stream(shares, 0, elements.type(element).nodeCount()).sum();
            Dense.scatter(
                    power, conductor.freedoms(), Vectors.scaled(fraction(element) * work / (span * volume), shares));
        }
        return power;
    }
}

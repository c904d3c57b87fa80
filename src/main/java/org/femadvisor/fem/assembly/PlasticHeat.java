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
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.space.Configuration;

/** The heat that plastic work sets free. */
public final class PlasticHeat {
    private final Elements elements;
    private final Model model;
    private final int[] heating;
    private final Map<Integer, List<PointResult>> settled = new HashMap<>();
    private double[] last;

    public PlasticHeat(Elements elements, Configuration start, boolean wanted) {
        this.elements = elements;
        model = elements.model();
        heating = Arrays.stream(elements.active())
                .filter(element -> wanted && fraction(model, element) > 0 && Conductor.conducts(model, element))
                .toArray();
        last = new double[elements.space().temperature().size()];
        Sweep.over(
                heating,
                element -> elements.get(element).respond(start, Tangent.NONE).points(),
                settled::put);
    }

    private static double fraction(Model model, int element) {
        Material material = model.material(element);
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
        double[] power = new double[elements.space().temperature().size()];
        Sweep.over(
                heating,
                element -> {
                    List<PointResult> now = elements.get(element)
                            .respond(state.displaced(state.displacement()), Tangent.NONE)
                            .points();
                    List<PointResult> before = Objects.requireNonNull(settled.get(element));
                    double work = IntStream.range(0, now.size())
                            .mapToDouble(p -> now.get(p).volume()
                                    * Voigt.vonMises(now.get(p).stress())
                                    * (now.get(p).plasticStrain()
                                            - before.get(p).plasticStrain()))
                            .sum();
                    double[] volumes = new Conductor(elements.space(), element, state).volumes();
                    return Vectors.scaled(
                            fraction(model, element)
                                    * work
                                    / (span
                                            * Arrays.stream(
                                                            volumes,
                                                            0,
                                                            model.mesh()
                                                                    .type(element)
                                                                    .nodeCount())
                                                    .sum()),
                            volumes);
                },
                (element, shares) ->
                        Dense.scatter(power, elements.space().interpolation().functions(element), shares));
        return power;
    }

    public void commit(Configuration state, double span) {
        last = power(state, span);
        Sweep.over(
                heating,
                element -> elements.get(element).respond(state, Tangent.NONE).points(),
                settled::put);
    }
}

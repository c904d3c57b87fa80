package org.femadvisor.fem.analysis;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.femadvisor.fem.algebra.Dense;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.assembly.Assembler;
import org.femadvisor.fem.assembly.HeatLoads;
import org.femadvisor.fem.element.Conductor;
import org.femadvisor.fem.element.Configuration;
import org.femadvisor.fem.element.Elements;
import org.femadvisor.fem.element.PointResult;
import org.femadvisor.fem.material.Tangent;
import org.femadvisor.fem.material.Voigt;
import org.femadvisor.fem.model.Material;
import org.femadvisor.fem.model.Model;

/** The heat that plastic work sets free, on the freedoms of {@link HeatLoads}. */
final class PlasticHeat {
    private final Elements elements;
    private final Model model;
    private final int[] heating;
    private final Map<Integer, List<PointResult>> settled = new HashMap<>();
    private double[] last;

    PlasticHeat(Elements elements, Configuration start, boolean wanted) {
        this.elements = elements;
        model = elements.model();
        heating = Arrays.stream(elements.active())
                .filter(element -> wanted && fraction(model, element) > 0 && Conductor.conducts(model, element))
                .toArray();
        last = new double[model.freedomCount()];
        Assembler.forEach(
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

    boolean any() {
        return heating.length > 0;
    }

    /** The power of the last increment. */
    double[] last() {
        return last;
    }

    /** The mean power over a span of time that ends in a state. */
    double[] power(Configuration state, double span) {
        double[] power = new double[model.freedomCount()];
        Assembler.forEach(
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
                    double[] volumes = new Conductor(model, element, state).volumes();
                    return Vectors.scaled(
                            fraction(model, element)
                                    * work
                                    / (span * Arrays.stream(volumes).sum()),
                            volumes);
                },
                (element, shares) ->
                        Dense.scatter(power, HeatLoads.freedoms(model.mesh().nodes(element)), shares));
        return power;
    }

    void commit(Configuration state, double span) {
        last = power(state, span);
        Assembler.forEach(
                heating,
                element -> elements.get(element).respond(state, Tangent.NONE).points(),
                settled::put);
    }
}

package org.femadvisor.fem.assembly;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.femadvisor.fem.algebra.Dense;
import org.femadvisor.fem.element.Configuration;
import org.femadvisor.fem.element.Elements;
import org.femadvisor.fem.material.Tangent;
import org.jspecify.annotations.Nullable;

/** Sums over the elements. They are computed in parallel and added in order, so the thread count changes no digit. */
public final class Assembler {
    private static final int BATCH = 512;

    /** What takes the result of one element. */
    public interface Collector<T> {
        void accept(int element, T result);
    }

    /** The internal forces on all freedoms and the trial state that goes with them. */
    public record Forces(double[] internal, double[][] history) {}

    private final Elements elements;
    private final int[] active;

    public Assembler(Elements elements) {
        this.elements = elements;
        active = elements.active();
    }

    public Elements elements() {
        return elements;
    }

    /** The freedoms of each element. */
    public Stream<int[]> groups() {
        return Arrays.stream(active).mapToObj(element -> Elements.freedoms(elements.model(), element));
    }

    public <T> void forEach(IntFunction<T> compute, Collector<T> collector) {
        forEach(active, compute, collector);
    }

    public static <T> void forEach(int[] members, IntFunction<T> compute, Collector<T> collector) {
        for (int first = 0; first < members.length; first += BATCH) {
            IntStream batch = Arrays.stream(members, first, Math.min(members.length, first + BATCH));
            List<T> results = (members.length > 8 ? batch.parallel() : batch)
                    .mapToObj(compute)
                    .toList();
            for (int i = 0; i < results.size(); i++) {
                collector.accept(members[first + i], results.get(i));
            }
        }
    }

    /** The internal forces. If a stiffness is given, the tangent is added to it. */
    public Forces evaluate(Configuration configuration, Tangent tangent, @Nullable Stiffness stiffness) {
        double[] internal = new double[configuration.displacement().length];
        double[][] history = configuration.history().clone();
        forEach(
                element -> elements.get(element).respond(configuration, stiffness == null ? Tangent.NONE : tangent),
                (element, response) -> {
                    int[] freedoms = Elements.freedoms(elements.model(), element);
                    Dense.scatter(internal, freedoms, response.force());
                    history[element] = response.state();
                    if (stiffness != null) {
                        stiffness.add(freedoms, response.tangent());
                    }
                });
        return new Forces(internal, history);
    }
}

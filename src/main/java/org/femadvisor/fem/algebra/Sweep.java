package org.femadvisor.fem.algebra;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A loop whose items are computed in parallel and collected in order, so that the thread count changes no digit. */
public final class Sweep {
    private static final int BATCH = 128;

    /** Fewer items than this do not pay for a second thread. */
    private static final int FEW = 8;

    /** What takes the result of one item. */
    public interface Collector<T> {
        void accept(int item, T result);
    }

    private Sweep() {}

    public static <T> void over(int[] items, IntFunction<T> compute, Collector<T> collector) {
        for (int first = 0; first < items.length; first += BATCH) {
            IntStream batch = Arrays.stream(items, first, Math.min(items.length, first + BATCH));
            List<T> results = (items.length > FEW ? batch.parallel() : batch)
                    .mapToObj(compute)
                    .toList();
            for (int i = 0; i < results.size(); i++) {
                collector.accept(items[first + i], results.get(i));
            }
        }
    }
}

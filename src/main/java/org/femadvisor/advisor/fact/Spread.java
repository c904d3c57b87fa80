package org.femadvisor.advisor.fact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.femadvisor.fem.mesh.Mesh;
import org.femadvisor.fem.model.Place;

/** One measure over the elements of a region, kept whole so that rules can count against limits of their own. */
public final class Spread {
    private static final int FEW = 3;

    private final Mesh mesh;
    private final int[] elements;
    private final float[] values;
    private final int sign;
    private final int[] worst;

    /** Elements whose value is NaN are left out. */
    public Spread(Mesh mesh, int[] elements, float[] values, boolean lowIsBad) {
        this.mesh = mesh;
        this.elements = elements;
        this.values = values;
        sign = lowIsBad ? -1 : 1;
        List<Integer> few = new ArrayList<>();
        for (int i = 0; i < values.length; i++) {
            if (!Float.isNaN(values[i]) && (few.size() < FEW || sign * values[i] > sign * values[few.get(FEW - 1)])) {
                few.add(i);
                few.sort(Comparator.comparingDouble(k -> -sign * values[k]));
                few.subList(Math.min(FEW, few.size()), few.size()).clear();
            }
        }
        worst = few.stream().mapToInt(i -> i).toArray();
    }

    public double worst() {
        return worst.length == 0 ? Double.NaN : values[worst[0]];
    }

    public Place place() {
        return mesh.place(elements[worst.length == 0 ? 0 : worst[0]]);
    }

    /** The elements that are worse than a limit. */
    public int[] beyond(double limit) {
        return IntStream.range(0, values.length)
                .filter(i -> sign * values[i] > sign * limit)
                .map(i -> elements[i])
                .toArray();
    }

    public boolean exceeds(double limit) {
        return sign * worst() > sign * limit;
    }

    public double shareBeyond(double limit) {
        return beyond(limit).length / (double) values.length;
    }

    /** The worst few beyond a limit, as "7 (172), 9 (168)". */
    public String worstFew(double limit) {
        return Arrays.stream(worst)
                .filter(i -> sign * values[i] > sign * limit)
                .mapToObj(i -> mesh.elementLabels().name(elements[i]) + " (" + Words.number(values[i]) + ")")
                .collect(Collectors.joining(", "));
    }

    @Override
    public String toString() {
        return Words.count(values.length, "element");
    }
}

package org.femadvisor.format.inp.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.femadvisor.fem.model.Table;
import org.femadvisor.format.inp.remarks.Role;
import org.jspecify.annotations.Nullable;

/** Reads constants that may depend on temperature. */
public final class ConstantTables {
    /** How many constants fit on one data line. */
    public static final int PER_LINE = 8;

    private ConstantTables() {}

    /** One set of constants with its temperature. */
    private record Constants(DataLine first, double[] values, double temperature) {}

    /** Sets of {@code width} constants and a temperature, eight fields to a line, from a data line on. */
    private static List<Constants> sets(CardInput card, int firstLine, int width) {
        List<Constants> sets = new ArrayList<>();
        refuseFields(card);
        boolean fields = dependsOnFields(card);
        for (int index = firstLine; index < card.dataLineCount(); ) {
            DataLine first = card.dataLine(index);
            double[] values = new double[width + 1];
            int count = 0;
            do {
                DataLine line = card.dataLine(index++);
                if (!fields) {
                    line.atMost(width + 1 - count, 0);
                }
                for (int field = 0; field < line.size() && count <= width; field++) {
                    values[count++] = line.number(field, 0);
                }
            } while (index < card.dataLineCount()
                    && width >= PER_LINE
                    && (count < width || (count == width && width % PER_LINE == 0)));
            if (count < width && width >= PER_LINE) {
                card.malformed(first.place(), count + " constants", width + " constants");
            }
            if (count > 0) {
                sets.add(new Constants(first, Arrays.copyOf(values, width), values[width]));
            }
        }
        if (sets.isEmpty()) {
            card.malformed(
                    card.place(), "no data line", "a line with " + (width == 1 ? "the value" : width + " constants"));
        }
        return fields && !sets.isEmpty() ? sets.subList(0, 1) : sets;
    }

    /** The table over temperature, or null if the card has no data. */
    public static @Nullable Table overTemperature(CardInput card, int firstLine, int width) {
        List<Constants> sets = sets(card, firstLine, width);
        if (sets.isEmpty()) {
            return null;
        }
        boolean ascending = IntStream.range(1, sets.size())
                .allMatch(i -> sets.get(i).temperature() > sets.get(i - 1).temperature());
        boolean split = false;
        for (Constants set : sets) {
            if (set.first().size() == width + 1 && width < PER_LINE && !card.has("DEPENDENCIES")) {
                DataLine line = set.first();
                boolean table = sets.size() > 1 && ascending;
                if (!table && line.commas().groupsThousandsTightly(0)) {
                    line.commas().noteThousands(0);
                    split = true;
                } else {
                    split |= line.commas().noteSplit(0, width, table ? "table" : "temperature", Role.NEUTRAL);
                    if (!table && width == 1) {
                        line.commas().noteDoubtfulThousands(0);
                    }
                }
            }
        }
        if (!ascending && !split) {
            card.malformed(
                    sets.get(1).first().place(),
                    "several lines without rising temperatures",
                    "one line, or lines in ascending temperature");
        }
        return new Table(
                sets.get(0).first().place(),
                sets.stream().mapToDouble(Constants::temperature).toArray(),
                sets.stream().map(Constants::values).toArray(double[][]::new));
    }

    /** Curves of a first column over a second, one for each temperature. */
    public static Map<Double, Table> curves(CardInput card, int firstLine) {
        List<Constants> sets = sets(card, firstLine, 2);
        Map<Double, List<Constants>> byTemperature =
                sets.stream().collect(Collectors.groupingBy(Constants::temperature, TreeMap::new, Collectors.toList()));
        Map<Double, Table> curves = new TreeMap<>();
        byTemperature.forEach((temperature, points) -> {
            // A curve of a single point that does not begin at zero is no curve for that temperature.
            boolean lone = points.size() == 1
                    && sets.size() > 1
                    && points.get(0).first().size() == 3;
            boolean regular = sets.stream().allMatch(set -> set.first().size() == 3)
                    && byTemperature.keySet().stream().allMatch(t -> t != 0 || points.size() > 1);
            if (lone) {
                points.get(0).first().commas().noteSplit(0, 2, regular ? "table" : "temperature", Role.NEUTRAL);
            }
            curves.put(
                    temperature,
                    new Table(
                            points.get(0).first().place(),
                            points.stream()
                                    .mapToDouble(point -> point.values()[1])
                                    .toArray(),
                            points.stream()
                                    .map(point -> new double[] {point.values()[0]})
                                    .toArray(double[][]::new)));
        });
        return curves;
    }

    /** Notes it as unread if the constants depend on field variables. */
    public static void refuseFields(CardInput card) {
        if (dependsOnFields(card)) {
            card.unread(card.place(), card.name() + ", DEPENDENCIES");
        }
    }

    private static boolean dependsOnFields(CardInput card) {
        return card.number("DEPENDENCIES", 0) > 0;
    }
}

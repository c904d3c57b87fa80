package org.femadvisor.advisor.fact;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.format.Refusal;
import org.jspecify.annotations.Nullable;

/** Phrases for the messages of rules. A quantity carries a marker that becomes its unit once the units are known. */
public final class Words {
    private static final Pattern MARKER = Pattern.compile("\u0001(\\w+)\u0001");

    private Words() {}

    /** A constant's name as rules spell it. */
    public static String id(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The reverse of {@link #id}. */
    public static <T extends Enum<T>> T constant(Class<T> kind, String id) {
        return Arrays.stream(kind.getEnumConstants())
                .filter(constant -> id(constant).equals(id))
                .findFirst()
                .orElseThrow(() ->
                        new Refusal("'" + id + "' is no " + kind.getSimpleName().toLowerCase(Locale.ROOT)
                                + ". Correct the rule or the file that gives it."));
    }

    /** Three significant digits, or a whole number as it is. */
    public static String number(double value) {
        return digits(value, value == Math.rint(value) && Math.abs(value) < 1e6 ? 6 : 3);
    }

    public static String digits(double value, int significant) {
        if (!Double.isFinite(value) || value == 0) {
            return value == 0 ? "0" : Double.toString(value);
        }
        BigDecimal rounded =
                new BigDecimal(value).round(new MathContext(significant)).stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        return exponent > -5 && exponent < 7
                ? rounded.toPlainString()
                : rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
    }

    public static String percent(double share) {
        return digits(100 * share, share >= 0.995 ? 3 : 2) + "%";
    }

    /** As "1 node" or "5,000 nodes". */
    public static String count(long count, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
    }

    /** The words that agree with a count, as "has" for one and "have" for any other number. */
    public static String agreeing(long count, String singular, String plural) {
        return count == 1 ? singular : plural;
    }

    /** Nothing for one, and " (and 4 more like it)" for five. */
    public static String andMore(int count) {
        return count > 1 ? String.format(Locale.ROOT, " (and %,d more like it)", count - 1) : "";
    }

    /** As "a, b and c". */
    public static String list(List<String> items) {
        return items.size() < 2
                ? String.join("", items)
                : String.join(", ", items.subList(0, items.size() - 1)) + " and " + items.get(items.size() - 1);
    }

    public static String sorted(Collection<String> items) {
        return list(items.stream().distinct().sorted().toList());
    }

    /** With components far below the scale shown as zero. */
    public static String vector(Vec3 vector, double scale) {
        return Arrays.stream(vector.toArray())
                .mapToObj(c -> digits(Math.abs(c) < 1e-6 * scale ? 0 : c, 4))
                .collect(Collectors.joining(", ", "(", ")"));
    }

    /** The effect that the first of some experiments measured, or else the given guess. */
    public static String effect(Collection<Comparison> trials, String otherwise) {
        return trials.stream().findFirst().map(Comparison::effect).orElse(otherwise);
    }

    /** The same, where the reference of the experiments has another name. */
    public static String effectBeside(Collection<Comparison> trials, String reference, String otherwise) {
        return trials.stream().findFirst().map(trial -> trial.beside(reference)).orElse(otherwise);
    }

    /** The marker of a length, force, moment, stress, density, acceleration or time. */
    public static String unit(String dimension) {
        return "\u0001" + dimension + "\u0001";
    }

    public static String length(double value) {
        return number(value) + unit("length");
    }

    public static String force(double value) {
        return number(value) + unit("force");
    }

    public static String stress(double value) {
        return number(value) + unit("stress");
    }

    /** Replaces the markers by the system's units, or by nothing if there is no system. */
    public static String inUnits(String text, @Nullable UnitSystem system) {
        return MARKER.matcher(text)
                .replaceAll(marker -> system == null
                        ? ""
                        : Matcher.quoteReplacement(" " + system.units().getOrDefault(marker.group(1), "")));
    }
}

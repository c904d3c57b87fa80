package org.femadvisor.format.inp;

import java.util.List;
import java.util.Locale;
import java.util.function.IntConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.model.Place;

/** The fields of a data line. Asking for one that is missing or of the wrong kind notes a flaw and gives a stand-in. */
final class Row {
    private static final Pattern FORTRAN =
            Pattern.compile("([-+]?(?:\\d+\\.?\\d*|\\.\\d+))(?:[EDQ]([-+]?\\d+)|([-+]\\d+))?");
    private static final Pattern WHOLE = Pattern.compile("[-+]?\\d+");
    private static final Pattern FRACTION = Pattern.compile("\\d+([EeDd][-+]?\\d+)?");

    private static final Pattern LEADING_GROUP = Pattern.compile("[-+]?[1-9]\\d{0,2}");
    private static final Pattern GROUP = Pattern.compile("\\d{3}(\\.\\d*)?");

    /** The characters of a number that CalculiX reads. */
    private static final int FIELD_WIDTH = 20;

    private final Entry entry;
    private final Line line;
    private final List<String> fields;

    private final IntConsumer consume;

    /** {@code consume} hears of each field whose content a reader takes. */
    Row(Entry entry, Line line, List<String> fields, IntConsumer consume) {
        this.consume = consume;
        this.entry = entry;
        this.line = line;
        this.fields = fields;
    }

    Place place() {
        return line.place();
    }

    int size() {
        return fields.size();
    }

    String text(int index) {
        consume.accept(index);
        return peek(index);
    }

    /** A field's text for a reader that may not use it. */
    String peek(int index) {
        return index < fields.size() ? fields.get(index) : "";
    }

    String name(int index) {
        return Card.canonical(text(index));
    }

    boolean blank(int index) {
        return peek(index).isEmpty();
    }

    /** Whether a field is neither blank nor zero. */
    boolean states(int index) {
        return !blank(index) && parse(peek(index)) != 0;
    }

    /** Lists a field, if it states anything, as making no difference to the core's answer. */
    void withoutEffect(int index, String meaning, String reason) {
        if (states(index)) {
            entry.ineffective(place(), meaning + " under " + entry.name(), reason);
        }
        consume.accept(index);
    }

    /** The same for a field and all after it. */
    void restWithoutEffect(int first, String meaning, String reason) {
        IntStream.range(first, size()).forEach(index -> withoutEffect(index, meaning, reason));
    }

    /** A number as Fortran reads it, with D for E or no letter at all before a signed exponent; NaN if it is none. */
    static double parse(String text) {
        if (!text.isEmpty()
                && text.charAt(text.length() - 1) <= '9'
                && text.charAt(0) <= '9'
                && text.indexOf('x') < 0
                && text.indexOf('D') < 0) {
            try {
                return Double.parseDouble(text);
            } catch (NumberFormatException e) {
                return parseFortran(text);
            }
        }
        return parseFortran(text);
    }

    private static double parseFortran(String text) {
        Matcher parts = FORTRAN.matcher(text.toUpperCase(Locale.ROOT).replaceAll("\\s*([-+EDQ])\\s*", "$1"));
        if (!parts.matches()) {
            return Double.NaN;
        }
        String exponent = parts.group(2) != null ? parts.group(2) : parts.group(3);
        return Double.parseDouble(parts.group(1) + (exponent == null ? "" : "E" + exponent));
    }

    double number(int index, double otherwise) {
        if (blank(index)) {
            return otherwise;
        }
        String text = text(index);
        double value = parse(text);
        if (!(Math.abs(value) < 1e100)) {
            boolean spaced = Double.isFinite(parse(text.replaceAll("\\h", "")));
            entry.malformed(place(), "'" + text + "'", spaced ? "a number without blanks in it" : "a number");
            return otherwise;
        }
        if (text.length() > FIELD_WIDTH) {
            noteCut(text, value);
        }
        if (groupsThousands(index) && peek(index + 1).startsWith("0")) {
            noteThousands(index);
        } else if (groupsThousandsTightly(index)) {
            noteDoubtfulThousands(index);
        }
        return value;
    }

    /** Whether a field and the next look like one number with a comma between its thousands. */
    private boolean groupsThousands(int index) {
        String next = peek(index + 1);
        return next.length() >= 3
                && Character.isDigit(next.charAt(2))
                && GROUP.matcher(next).matches()
                && LEADING_GROUP.matcher(peek(index)).matches()
                && line.text().contains(peek(index) + "," + next);
    }

    /** The same where all other commas of the line have a blank after them. */
    boolean groupsThousandsTightly(int index) {
        return groupsThousands(index) && line.text().split(",\\s", -1).length == size() - 1 && size() > 2;
    }

    void noteThousands(int index) {
        int first = index;
        while (first > 0 && groupsThousands(first - 1) && line.text().contains(", ")) {
            first--;
        }
        StringBuilder written = new StringBuilder(peek(first));
        for (int group = first + 1;
                GROUP.matcher(peek(group)).matches() && line.text().contains(written + "," + peek(group));
                group++) {
            written.append(',').append(text(group));
        }
        entry.note(
                new Flaw(Flaw.Kind.SPLIT_NUMBER, place(), entry.role(), entry.name(), written.toString(), "thousands"),
                entry.place().toString());
    }

    /** Notes two fields that have a meaning as they stand, but look like one number with a comma between its thousands. */
    void noteDoubtfulThousands(int index) {
        if (groupsThousands(index)) {
            String written = peek(index) + "," + peek(index + 1);
            entry.note(
                    new Flaw(Flaw.Kind.SPLIT_NUMBER, place(), Role.NEUTRAL, entry.name(), written, "perhaps-thousands"),
                    entry.place() + " perhaps");
        }
    }

    /** Cuts are told apart by their size, so that a harmless one cannot hide a grave one in the same card. */
    private void noteCut(String text, double value) {
        double cut = parse(text.substring(0, FIELD_WIDTH));
        double change = Math.abs(cut - value) / Math.abs(value);
        if (cut != value) {
            entry.note(
                    new Flaw(Flaw.Kind.LONG_NUMBER, place(), Role.NEUTRAL, entry.name(), text, Double.toString(cut)),
                    entry.place() + " " + (Double.isNaN(change) ? 1 : Math.min(0, (int) Math.log10(change) / 3)));
        }
    }

    double number(int index) {
        if (blank(index)) {
            entry.malformed(place(), "nothing in field " + (index + 1), "a number");
        }
        return number(index, 0);
    }

    Vec3 vector(int index) {
        return new Vec3(number(index, 0), number(index + 1, 0), number(index + 2, 0));
    }

    /** The field as a whole number from 0 to 2^31 - 1, or -1. */
    static int whole(String text) {
        long value = text.isEmpty() ? -1 : 0;
        for (int i = text.startsWith("+") && text.length() > 1 ? 1 : 0; i < text.length() && value >= 0; i++) {
            int digit = text.charAt(i) - '0';
            value = digit < 0 || digit > 9 || 10 * value + digit > Integer.MAX_VALUE ? -1 : 10 * value + digit;
        }
        return (int) value;
    }

    /** A whole number, or -1 after a complaint that names what it stands for. */
    int integer(int index, String meaning) {
        int value = whole(text(index));
        if (value < 0) {
            entry.malformed(
                    place(), blank(index) ? "nothing in field " + (index + 1) : "'" + text(index) + "'", meaning);
        }
        return value;
    }

    /** Complains of fields past the last that has a meaning. Decimal commas from field {@code first} on may explain them. */
    void atMost(int count, int first) {
        if (size() > count
                && count > first
                && groupsThousands(count - 1)
                && (peek(count).contains(".") || GROUP.matcher(peek(count + 1)).matches())) {
            noteThousands(count - 1);
        } else if (size() > count
                && !noteSplit(first, count, "surplus", entry.role())
                && IntStream.range(count, size()).anyMatch(this::states)) {
            entry.malformed(place(), size() + " fields", "at most " + count);
        }
    }

    /** Notes neighbouring fields that would be one number with a point for their comma, if they leave at most so many. */
    boolean noteSplit(int first, int count, String reading, Role loses) {
        int joins = 0;
        String pair = "";
        // From the right, because in 210000,0,3 it is the last comma that is a point.
        for (int i = size() - 2; i >= first; i--) {
            String candidate = peek(i) + "," + peek(i + 1);
            if (WHOLE.matcher(peek(i)).matches()
                    && FRACTION.matcher(peek(i + 1)).matches()
                    && line.text().contains(candidate)) {
                pair = pair.isEmpty() || parse(peek(i + 1)) != 0
                        ? (parse(pair.substring(pair.indexOf(',') + 1)) > 0 && !peek(i).equals("0") ? pair : candidate)
                        : pair;
                joins++;
                i--;
            }
        }
        boolean split = joins > 0 && size() - joins <= count && parse(pair.substring(pair.indexOf(',') + 1)) != 0;
        if (split) {
            IntStream.range(count, size()).forEach(consume);
            entry.note(
                    new Flaw(Flaw.Kind.SPLIT_NUMBER, place(), loses, entry.name(), pair, reading),
                    entry.place().toString());
        }
        return split;
    }
}

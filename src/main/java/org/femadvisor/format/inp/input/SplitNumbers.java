package org.femadvisor.format.inp.input;

import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.femadvisor.format.FortranNumbers;
import org.femadvisor.format.inp.remarks.Flaw;
import org.femadvisor.format.inp.remarks.Role;
import org.femadvisor.format.inp.syntax.Line;

/** Finds numbers that a decimal comma, or a comma between thousands, has split into several fields. */
public final class SplitNumbers {
    private static final Pattern WHOLE = Pattern.compile("[-+]?\\d+");

    private static final Pattern FRACTION = Pattern.compile("\\d+([EeDd][-+]?\\d+)?");

    private static final Pattern LEADING_GROUP = Pattern.compile("[-+]?[1-9]\\d{0,2}");

    private static final Pattern GROUP = Pattern.compile("\\d{3}(\\.\\d*)?");

    private final CardInput card;
    private final DataLine line;
    private final Line written;

    SplitNumbers(CardInput card, DataLine line, Line written) {
        this.card = card;
        this.line = line;
        this.written = written;
    }

    /** Whether a field begins with three digits, as one does that follows a comma between thousands. */
    static boolean mayFollowThousands(String field) {
        return field.length() >= 3
                && Character.isDigit(field.charAt(0))
                && Character.isDigit(field.charAt(1))
                && Character.isDigit(field.charAt(2));
    }

    /** Looks at a field that has been read as a number. */
    void check(int index) {
        if (groupsThousands(index) && line.peek(index + 1).startsWith("0")) {
            noteThousands(index);
        } else if (groupsThousandsTightly(index)) {
            noteDoubtfulThousands(index);
        }
    }

    /**
     * Notes commas in numbers, from field {@code first} on, that explain why there are more than {@code count}
     * fields. Tells whether it has.
     */
    boolean explainSurplus(int first, int count) {
        if (count > first
                && groupsThousands(count - 1)
                && (line.peek(count).contains(".")
                        || GROUP.matcher(line.peek(count + 1)).matches())) {
            noteThousands(count - 1);
            return true;
        }
        return noteSplit(first, count, "surplus", card.role());
    }

    /** Whether a field and the next look like one number with a comma between its thousands. */
    private boolean groupsThousands(int index) {
        String next = line.peek(index + 1);
        return mayFollowThousands(next)
                && GROUP.matcher(next).matches()
                && LEADING_GROUP.matcher(line.peek(index)).matches()
                && written.text().contains(line.peek(index) + "," + next);
    }

    /** The same where all other commas of the line have a blank after them. */
    boolean groupsThousandsTightly(int index) {
        return groupsThousands(index) && written.text().split(",\\s", -1).length == line.size() - 1 && line.size() > 2;
    }

    void noteThousands(int index) {
        int first = index;
        while (first > 0 && groupsThousands(first - 1) && written.text().contains(", ")) {
            first--;
        }
        StringBuilder number = new StringBuilder(line.peek(first));
        int last = first;
        while (GROUP.matcher(line.peek(last + 1)).matches()
                && written.text().contains(number + "," + line.peek(last + 1))) {
            number.append(',').append(line.text(++last));
        }
        card.note(
                new Flaw(Flaw.Kind.SPLIT_NUMBER, line.place(), card.role(), card.name(), number.toString(), "thousands")
                        .at(line.span(first, last)),
                card.place().toString());
    }

    /** Notes two fields that have a meaning as they stand, but look like one number with a comma between its thousands. */
    void noteDoubtfulThousands(int index) {
        if (groupsThousands(index)) {
            String number = line.peek(index) + "," + line.peek(index + 1);
            card.note(
                    new Flaw(
                                    Flaw.Kind.SPLIT_NUMBER,
                                    line.place(),
                                    Role.NEUTRAL,
                                    card.name(),
                                    number,
                                    "perhaps-thousands")
                            .at(line.span(index, index + 1)),
                    card.place() + " perhaps");
        }
    }

    /** Notes neighbouring fields that would be one number with a point for their comma, if they leave at most so many. */
    public boolean noteSplit(int first, int count, String reading, Role loses) {
        int joins = 0;
        int shown = -1;
        // From the right, because in 210000,0,3 it is the last comma that is a point.
        for (int i = line.size() - 2; i >= first; i--) {
            if (WHOLE.matcher(line.peek(i)).matches()
                    && FRACTION.matcher(line.peek(i + 1)).matches()
                    && written.text().contains(pair(i))) {
                if (shown < 0
                        || (fraction(i) != 0
                                && (fraction(shown) == 0 || line.peek(i).equals("0")))) {
                    shown = i;
                }
                joins++;
                i--;
            }
        }
        if (joins == 0 || line.size() - joins > count || fraction(shown) == 0) {
            return false;
        }
        IntStream.range(count, line.size()).forEach(line::text);
        card.note(
                new Flaw(Flaw.Kind.SPLIT_NUMBER, line.place(), loses, card.name(), pair(shown), reading)
                        .at(line.span(shown, shown + 1)),
                card.place().toString());
        return true;
    }

    private String pair(int index) {
        return line.peek(index) + "," + line.peek(index + 1);
    }

    private double fraction(int index) {
        return FortranNumbers.real(line.peek(index + 1));
    }
}

package org.femadvisor.format.inp.input;

import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.model.Place;
import org.femadvisor.format.FortranNumbers;
import org.femadvisor.format.Span;
import org.femadvisor.format.inp.remarks.Flaw;
import org.femadvisor.format.inp.remarks.Role;
import org.femadvisor.format.inp.syntax.Card;
import org.femadvisor.format.inp.syntax.Field;
import org.femadvisor.format.inp.syntax.Line;
import org.jspecify.annotations.Nullable;

/** The fields of a data line. Asking for one that is missing or of the wrong kind notes a flaw and gives a stand-in. */
public final class DataLine {

    /** The characters of a number that CalculiX reads. */
    private static final int FIELD_WIDTH = 20;

    private final CardInput card;
    private final Line line;
    private final List<String> fields;

    private final IntConsumer consume;

    /** The parameter whose value stands in for a line of one field, or null. */
    private final @Nullable String parameter;

    private DataLine(CardInput card, Line line, List<String> fields, IntConsumer consume, @Nullable String parameter) {
        this.card = card;
        this.line = line;
        this.fields = fields;
        this.consume = consume;
        this.parameter = parameter;
    }

    /** {@code consume} hears of each field whose content a reader takes. */
    static DataLine of(CardInput card, Line line, List<String> fields, IntConsumer consume) {
        return new DataLine(card, line, fields, consume, null);
    }

    static DataLine missing(CardInput card) {
        return of(card, card.written().line(), List.of(), field -> {});
    }

    static DataLine ofParameter(CardInput card, String parameter) {
        return new DataLine(card, card.written().line(), List.of(card.value(parameter)), field -> {}, parameter);
    }

    public CardInput card() {
        return card;
    }

    public Place place() {
        return line.place();
    }

    public int size() {
        return fields.size();
    }

    public String text(int index) {
        consume.accept(index);
        return peek(index);
    }

    /** A field's text for a reader that may not use it. */
    public String peek(int index) {
        return index < fields.size() ? fields.get(index) : "";
    }

    public String name(int index) {
        return Card.canonical(text(index));
    }

    /** A field as the name of something. */
    public Reference reference(int index) {
        return new Reference(card, name(index), place(), () -> span(index, index));
    }

    /** The columns from one field to another, or null if the line ends before them. */
    public @Nullable Span span(int first, int last) {
        if (last >= size()) {
            return null;
        }
        if (parameter != null) {
            return card.span(parameter);
        }
        List<Field> located = line.locatedFields();
        return new Span(
                place(),
                located.get(first).span().startColumn(),
                located.get(last).span().endColumn());
    }

    public void malformed(int index, String found, String expected) {
        card.malformed(place(), () -> span(index, index), found, expected);
    }

    /** The checks for numbers with commas in them. */
    public SplitNumbers commas() {
        return new SplitNumbers(card, this, line);
    }

    public boolean blank(int index) {
        return peek(index).isEmpty();
    }

    /** Whether a field is neither blank nor zero. */
    public boolean states(int index) {
        return !blank(index) && FortranNumbers.real(peek(index)) != 0;
    }

    /** Lists a field, if it states anything, as making no difference to the core's answer. */
    public void withoutEffect(int index, String meaning, String reason) {
        if (states(index)) {
            card.ineffective(place(), meaning + " under " + card.name(), reason);
        }
        consume.accept(index);
    }

    /** The same for a field and all after it. */
    public void restWithoutEffect(int first, String meaning, String reason) {
        IntStream.range(first, size()).forEach(index -> withoutEffect(index, meaning, reason));
    }

    public double number(int index, double otherwise) {
        if (blank(index)) {
            return otherwise;
        }
        String text = text(index);
        double value = FortranNumbers.real(text);
        if (!(Math.abs(value) < 1e100)) {
            boolean spaced = Double.isFinite(FortranNumbers.real(text.replaceAll("\\h", "")));
            malformed(index, "'" + text + "'", spaced ? "a number without blanks in it" : "a number");
            return otherwise;
        }
        if (text.length() > FIELD_WIDTH) {
            noteCut(index, value);
        }
        if (SplitNumbers.mayFollowThousands(peek(index + 1))) {
            commas().check(index);
        }
        return value;
    }

    /** Cuts are told apart by their size, so that a harmless one cannot hide a grave one in the same card. */
    private void noteCut(int index, double value) {
        String text = peek(index);
        double cut = FortranNumbers.real(text.substring(0, FIELD_WIDTH));
        double change = Math.abs(cut - value) / Math.abs(value);
        if (cut != value) {
            card.note(
                    new Flaw(Flaw.Kind.LONG_NUMBER, place(), Role.NEUTRAL, card.name(), text, Double.toString(cut)),
                    card.place() + " " + (Double.isNaN(change) ? 1 : Math.min(0, (int) Math.log10(change) / 3)),
                    () -> span(index, index));
        }
    }

    public double number(int index) {
        if (blank(index)) {
            malformed(index, "nothing in field " + (index + 1), "a number");
        }
        return number(index, 0);
    }

    /** A positive number. Zero asks for the default, as a blank does. */
    public double positiveOr(int index, double otherwise) {
        double value = number(index, 0);
        return value > 0 ? value : otherwise;
    }

    /** A length that must be given and positive. 1 stands in for one that is not. */
    public double dimension(int index) {
        double value = number(index);
        if (value <= 0 && !blank(index)) {
            malformed(index, text(index), "a positive dimension");
        }
        return value > 0 ? value : 1;
    }

    public Vec3 vector(int index) {
        return new Vec3(number(index, 0), number(index + 1, 0), number(index + 2, 0));
    }

    /** A whole number, or -1 after a complaint that names what it stands for. */
    public int integer(int index, String meaning) {
        int value = FortranNumbers.whole(text(index));
        if (value < 0) {
            malformed(index, blank(index) ? "nothing in field " + (index + 1) : "'" + text(index) + "'", meaning);
        }
        return value;
    }

    /** The direction, counted from 0, of a freedom from 1 to 6. It is -1 after a complaint. */
    public int freedom(int index) {
        String expected = "a freedom from 1 to 6";
        int number = integer(index, expected);
        if (number == 0 || number > Model.FREEDOMS) {
            malformed(index, "freedom " + number, expected);
        }
        return number >= 1 && number <= Model.FREEDOMS ? number - 1 : -1;
    }

    /** Complains of fields past the last that has a meaning. Decimal commas from field {@code first} on may explain them. */
    public void atMost(int count, int first) {
        if (size() > count
                && !commas().explainSurplus(first, count)
                && IntStream.range(count, size()).anyMatch(this::states)) {
            card.malformed(place(), () -> span(count, size() - 1), size() + " fields", "at most " + count);
        }
    }
}

package org.femadvisor.format.inp.input;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.femadvisor.fem.model.Place;
import org.femadvisor.format.Span;
import org.femadvisor.format.Spelling;
import org.femadvisor.format.inp.dialect.Dialect;
import org.femadvisor.format.inp.dialect.Keyword;
import org.femadvisor.format.inp.remarks.Convention;
import org.femadvisor.format.inp.remarks.Flaw;
import org.femadvisor.format.inp.remarks.Ineffective;
import org.femadvisor.format.inp.remarks.Remarks;
import org.femadvisor.format.inp.remarks.Role;
import org.femadvisor.format.inp.remarks.Unread;
import org.femadvisor.format.inp.syntax.Card;
import org.femadvisor.format.inp.syntax.Line;
import org.jspecify.annotations.Nullable;

/** A card as it is being read: its keyword and parameters recognised, and its complaints collected. */
public final class CardInput {
    private final Card card;
    private final Keyword keyword;
    private final Scope scope;
    private final Dialect dialect;
    private final Remarks remarks;
    private final Map<String, String> parameters;
    private final Set<String> used = new HashSet<>();
    private final String id;
    private final FieldUse fields;
    private boolean incomplete;

    CardInput(
            Card card, Keyword keyword, Map<String, String> parameters, Scope scope, Dialect dialect, Remarks remarks) {
        this.card = card;
        this.keyword = keyword;
        this.parameters = parameters;
        this.scope = scope;
        this.dialect = dialect;
        this.remarks = remarks;
        id = Card.canonical(keyword.name().substring(1));
        fields = new FieldUse(card.data().size());
        if (card.followsInput()) {
            used.add("INPUT");
        }
    }

    /** The same card, to be read anew for an instance. */
    public CardInput in(Scope other) {
        return new CardInput(card, keyword, parameters, other, dialect, remarks);
    }

    /** The canonical keyword. */
    public String id() {
        return id;
    }

    /** The keyword as the manuals write it. */
    public String name() {
        return keyword.name();
    }

    public Role role() {
        return keyword.role();
    }

    public Card written() {
        return card;
    }

    public Place place() {
        return card.place();
    }

    public Scope scope() {
        return scope;
    }

    public Dialect dialect() {
        return dialect;
    }

    public boolean has(String parameter) {
        used.add(parameter);
        return parameters.containsKey(parameter);
    }

    /** Whether a flag is there and not set to NO. */
    public boolean flag(String parameter) {
        return has(parameter) && !value(parameter).equals("NO");
    }

    /** The canonical value, or the empty string. */
    public String value(String parameter) {
        used.add(parameter);
        return Card.canonical(parameters.getOrDefault(parameter, ""));
    }

    public String required(String parameter) {
        String value = value(parameter);
        if (value.isEmpty()) {
            malformed(place(), "no " + parameter + "=", "the parameter " + parameter);
        }
        return value;
    }

    /** The name that a parameter gives, which is empty if the card does not have the parameter. */
    public Reference reference(String parameter) {
        return new Reference(this, value(parameter), place(), () -> span(parameter));
    }

    public Reference requiredReference(String parameter) {
        required(parameter);
        return reference(parameter);
    }

    /** The columns of a parameter's value, or null if the card does not have it. */
    @Nullable
    Span span(String parameter) {
        return card.keywordLine()
                .valueSpan(written -> Recognition.meant(keyword, written).equals(parameter));
    }

    public double number(String parameter, double otherwise) {
        return value(parameter).isEmpty()
                ? otherwise
                : DataLine.ofParameter(this, parameter).number(0, otherwise);
    }

    /**
     * One of the known values, which may be cut short; the first if none is given. Any other real value is noted as
     * unread, and the result then is empty.
     */
    public String choice(String parameter, List<String> known, String... real) {
        String value = value(parameter);
        List<String> all = Stream.concat(known.stream(), Arrays.stream(real)).toList();
        String meant = all.contains(value)
                ? value
                : all.stream()
                        .filter(option -> option.startsWith(value))
                        .findFirst()
                        .orElse("");
        if (meant.isEmpty()) {
            meant = Spelling.nearest(value, all);
            reference(parameter).flaw(Flaw.Kind.UNKNOWN_VALUE, name() + ", " + parameter, meant);
        } else if (!known.contains(meant)) {
            unread(place(), name() + ", " + parameter + "=" + meant);
        }
        return known.contains(meant) ? meant : "";
    }

    /** Marks parameters that only name what the card defines, or ask for what is done anyway. */
    public void labels(String... names) {
        used.addAll(List.of(names));
    }

    /** Lists those of some parameters that the card has as making no difference to the core's answer. */
    public void withoutEffect(String reason, String... names) {
        for (String parameter : names) {
            if (has(parameter)) {
                ineffective(place(), name() + ", " + spelling(parameter), reason);
            }
        }
    }

    /** The same for the whole card. */
    public void whollyWithoutEffect(String reason) {
        passOver();
        ineffective(place(), name(), reason);
    }

    public void ineffective(Place at, String feature, String reason) {
        remarks.add(new Ineffective(at, feature, reason));
    }

    /** Takes all parameters and fields as read. The caller says why they are not. */
    public void passOver() {
        used.addAll(parameters.keySet());
        passOverData();
    }

    /** Takes the data lines as read, where they are free text or ask for nothing that is not done anyway. */
    public void passOverData() {
        fields.readAll();
    }

    private String spelling(String parameter) {
        Map<String, Keyword.Parameter> known = keyword.parameters();
        Keyword.Parameter listed = known == null ? null : known.get(parameter);
        return listed == null ? parameter : listed.name();
    }

    /** Notes every parameter that nobody has asked for as unread. Tells whether there was none. */
    public boolean understood() {
        List<String> left = parameters.keySet().stream()
                .filter(parameter -> !used.contains(parameter))
                .toList();
        left.forEach(parameter -> unread(place(), roleOfLoss(), name() + ", " + spelling(parameter)));
        return left.isEmpty();
    }

    /** What a reader leaves of a card that is neutral as a whole may still matter. */
    private Role roleOfLoss() {
        return role() == Role.NEUTRAL ? Role.DEFINITION : role();
    }

    /**
     * Ends the reading. Every parameter and every field that no reader has consumed is noted as unread, which stops a
     * solve. A field of zero is as good as a blank one.
     */
    public void close() {
        if (!understood() || incomplete) {
            return;
        }
        for (int index = 0; index < dataLineCount(); index++) {
            if (fields.complete(index)) {
                continue;
            }
            DataLine line = dataLine(index);
            for (int field = 0; field < line.size(); field++) {
                if (fields.unread(index, field) && line.states(field)) {
                    unread(
                            line.place(),
                            roleOfLoss(),
                            name() + " with the value " + line.text(field) + " in field " + (field + 1));
                    return;
                }
            }
        }
    }

    /** Passes over the whole card, and says so. */
    public void skip() {
        passOver();
        unread(place(), name());
    }

    public int dataLineCount() {
        return card.data().size();
    }

    /** A data line, counted from 0. One that the card does not have is empty, and stands at the keyword line. */
    public DataLine dataLine(int index) {
        if (index >= dataLineCount()) {
            return DataLine.missing(this);
        }
        Line line = card.data().get(index);
        List<String> split = line.fields();
        fields.open(index, split);
        return DataLine.of(this, line, split, field -> fields.read(index, field));
    }

    /** The data lines that hold something, each split when its turn comes. */
    public Iterable<DataLine> dataLines() {
        return () -> IntStream.range(0, dataLineCount())
                .mapToObj(this::dataLine)
                .filter(line -> line.size() > 0)
                .iterator();
    }

    /** Whether a complaint has left the card without something that affects the answer. */
    public boolean incomplete() {
        return incomplete;
    }

    /** Flaws of the same kind, subject and group are counted as one. */
    public void note(Flaw flaw, String group) {
        note(flaw, group, flaw::span);
    }

    /** The same for a flaw that may come very often. Only the first of a group is asked for its columns. */
    public void note(Flaw flaw, String group, Supplier<@Nullable Span> span) {
        incomplete |= flaw.loses().affectsAnswer();
        remarks.add(flaw, group, span);
    }

    /** Complains of a whole line. For one field there is {@link DataLine#malformed}. */
    public void malformed(Place at, String found, String expected) {
        malformed(at, () -> null, found, expected);
    }

    void malformed(Place at, Supplier<@Nullable Span> span, String found, String expected) {
        note(new Flaw(Flaw.Kind.MALFORMED, at, role(), name(), found, expected), place() + expected, span);
    }

    public void malformedParameter(String parameter, String found, String expected) {
        malformed(place(), () -> span(parameter), found, expected);
    }

    /** Malformed data that may still be usable as it stands. */
    public void doubtful(Place at, String found, String expected, boolean fatal) {
        note(
                new Flaw(Flaw.Kind.MALFORMED, at, fatal ? role() : Role.NEUTRAL, name(), found, expected),
                fatal + expected);
    }

    public void misplaced(String where, String remedy, Role loses) {
        note(new Flaw(Flaw.Kind.MISPLACED, place(), loses, name(), where, remedy), where);
    }

    /** Notes a feature that only the other dialect has. */
    public void foreign(Place at, String feature) {
        foreign(at, () -> null, feature);
    }

    void foreign(Place at, Supplier<@Nullable Span> span, String feature) {
        Role loses = role().affectsAnswer() ? Role.NEUTRAL : Role.OUTPUT;
        note(new Flaw(Flaw.Kind.FOREIGN, at, loses, "feature", feature, ""), feature, span);
    }

    public void unread(Place at, String feature) {
        unread(at, role(), feature);
    }

    public void unread(Place at, Role role, String feature) {
        incomplete = true;
        remarks.add(new Unread(at, role, feature));
    }

    /** Notes a way of its own in which the deck's solver takes something here. */
    public void convention(Place at, String kind, String subject) {
        remarks.add(new Convention(at, kind, subject));
    }

    public void redefined(String kind, String name) {
        note(new Flaw(Flaw.Kind.REDEFINED, place(), Role.NEUTRAL, kind, name, ""), name);
    }

    public boolean calculix() {
        return dialect == Dialect.CALCULIX;
    }

    public boolean abaqus() {
        return dialect == Dialect.ABAQUS;
    }
}

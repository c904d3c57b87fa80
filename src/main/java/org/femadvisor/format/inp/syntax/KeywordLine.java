package org.femadvisor.format.inp.syntax;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.femadvisor.format.Span;
import org.jspecify.annotations.Nullable;

/** A keyword line together with the lines that continue it, split into the keyword and its parameters. */
public final class KeywordLine {
    private record Range(int from, int to) {}

    /** Where a parameter's name and value stand. The value is null if there is no equals sign. */
    private record Setting(Range name, @Nullable Range value) {}

    private final List<Line> lines;

    /** The lines joined, without the star. */
    private final String text;

    private final List<Range> fields;

    KeywordLine(List<Line> lines) {
        this.lines = List.copyOf(lines);
        StringBuilder joined = new StringBuilder();
        for (Line line : lines) {
            joined.append(line.text());
        }
        text = joined.substring(1);
        fields = Commas.split(text, Range::new);
    }

    /** The keyword without its star. */
    public Field keyword() {
        return field(keywordRange());
    }

    /** The same without its columns. */
    String keywordText() {
        return text(keywordRange());
    }

    private Range keywordRange() {
        return fields.isEmpty() ? new Range(0, 0) : fields.get(0);
    }

    /** In the written order. One that is given twice occurs twice. */
    public List<Parameter> parameters() {
        return settings().stream()
                .map(setting ->
                        new Parameter(field(setting.name()), setting.value() == null ? null : field(setting.value())))
                .toList();
    }

    /** The parameters without their columns, as {@link Card#parameters} has them. */
    Map<String, String> values() {
        Map<String, String> values = new LinkedHashMap<>();
        for (Setting setting : settings()) {
            values.put(Card.canonical(text(setting.name())), setting.value() == null ? "" : text(setting.value()));
        }
        return values;
    }

    private List<Setting> settings() {
        List<Setting> settings = new ArrayList<>();
        for (int i = 1; i < fields.size(); i++) {
            Range whole = fields.get(i);
            int equals = text(whole).indexOf('=');
            Range name = stripped(whole.from(), equals < 0 ? whole.to() : whole.from() + equals);
            if (name.to() > name.from()) {
                settings.add(new Setting(name, equals < 0 ? null : stripped(whole.from() + equals + 1, whole.to())));
            }
        }
        return settings;
    }

    private String text(Range range) {
        return text.substring(range.from(), range.to());
    }

    private Range stripped(int from, int to) {
        String written = text.substring(from, to);
        int start = to - written.stripLeading().length();
        return new Range(start, start + written.strip().length());
    }

    /** A quoted value may run on into the next line. Its span then covers the part in its first line. */
    private Field field(Range range) {
        int index = 0;
        int start = range.from() + 1;
        while (index + 1 < lines.size() && start >= lines.get(index).text().length()) {
            start -= lines.get(index++).text().length();
        }
        Line line = lines.get(index);
        int end = Math.min(start + range.to() - range.from(), line.text().length());
        return new Field(text(range), line.file().span(line.number(), start, end));
    }

    /** The columns of the value of the last parameter whose canonical name fits, or of that name if it has no value. */
    public @Nullable Span valueSpan(Predicate<String> fits) {
        Span found = null;
        for (Parameter parameter : parameters()) {
            Field value = parameter.value();
            if (fits.test(Card.canonical(parameter.name().text()))) {
                found = value == null ? parameter.name().span() : value.span();
            }
        }
        return found;
    }

    /** The columns of the first parameter name with a canonical form. */
    public @Nullable Span nameSpan(String name) {
        return parameters().stream()
                .map(Parameter::name)
                .filter(written -> Card.canonical(written.text()).equals(name))
                .map(Field::span)
                .findFirst()
                .orElse(null);
    }
}

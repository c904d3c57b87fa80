package org.femadvisor.format.inp.syntax;

import java.util.List;
import org.femadvisor.fem.model.Place;

/** One line of one file. */
public record Line(SourceFile file, int number) {
    public Place place() {
        return file.place(number);
    }

    public String text() {
        return file.line(number);
    }

    /** The text split at the commas outside quotes, with each field trimmed and empty ones at the end dropped. */
    public List<String> fields() {
        String text = text();
        return Commas.split(text, text::substring);
    }

    /** The same fields with their columns. */
    public List<Field> locatedFields() {
        String text = text();
        return Commas.split(text, (from, to) -> new Field(text.substring(from, to), file.span(number, from, to)));
    }
}

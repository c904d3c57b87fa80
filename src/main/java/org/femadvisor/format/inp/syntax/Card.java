package org.femadvisor.format.inp.syntax;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.femadvisor.fem.model.Place;

/**
 * A keyword line with its data lines, which includes may have spread over several files.
 *
 * @param continuations how many lines continue the keyword line
 * @param keyword in canonical form
 * @param written the keyword as the deck spells it
 * @param parameters by canonical name, with the values as written; empty for a flag
 * @param followsInput whether the file that its parameter INPUT names has been looked for, to give data lines
 */
public record Card(
        Line line,
        int continuations,
        String keyword,
        String written,
        Map<String, String> parameters,
        boolean followsInput,
        List<Line> data) {
    /** Both solvers ignore case and blanks in keywords and names. */
    public static String canonical(String text) {
        StringBuilder name = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c != '"' && !SourceFile.blank(c)) {
                name.append(Character.toUpperCase(c));
            }
        }
        return name.toString();
    }

    public Place place() {
        return line.place();
    }

    /** The keyword and the parameters with their columns. */
    public KeywordLine keywordLine() {
        return new KeywordLine(IntStream.rangeClosed(line.number(), line.number() + continuations)
                .mapToObj(number -> new Line(line.file(), number))
                .toList());
    }
}

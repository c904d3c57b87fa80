package org.femadvisor.format.inp;

import java.util.ArrayList;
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
        return split(text());
    }

    static List<String> split(String text) {
        List<String> fields = new ArrayList<>();
        boolean quoted = false;
        for (int i = 0, start = 0; i <= text.length(); i++) {
            if (i == text.length() || (text.charAt(i) == ',' && !quoted)) {
                int end = i;
                while (start < end && SourceFile.blank(text.charAt(start))) {
                    start++;
                }
                while (end > start && SourceFile.blank(text.charAt(end - 1))) {
                    end--;
                }
                fields.add(text.substring(start, end));
                start = i + 1;
            } else if (text.charAt(i) == '"') {
                quoted = !quoted;
            }
        }
        while (!fields.isEmpty() && fields.get(fields.size() - 1).isEmpty()) {
            fields.remove(fields.size() - 1);
        }
        return fields;
    }
}

package org.femadvisor.format.inp.syntax;

import java.util.ArrayList;
import java.util.List;

/** Splits text at the commas outside quotes. Each field is trimmed, and empty fields at the end are dropped. */
final class Commas {
    /** Makes something of the characters {@code from} to {@code to}. */
    interface Cutter<T> {
        T cut(int from, int to);
    }

    private Commas() {}

    static <T> List<T> split(String text, Cutter<T> cutter) {
        List<T> fields = new ArrayList<>();
        int filled = 0;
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
                fields.add(cutter.cut(start, end));
                if (end > start) {
                    filled = fields.size();
                }
                start = i + 1;
            } else if (text.charAt(i) == '"') {
                quoted = !quoted;
            }
        }
        while (fields.size() > filled) {
            fields.remove(fields.size() - 1);
        }
        return fields;
    }
}

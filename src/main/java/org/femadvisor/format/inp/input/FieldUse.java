package org.femadvisor.format.inp.input;

import java.util.Arrays;
import java.util.List;

/** Which fields of a card's data lines have been read, so that none is passed over in silence. */
final class FieldUse {
    /** The last bit stands for this field and all after it. */
    private static final int LAST = 30;

    private static final int OPENED = 1 << 31;

    /** For each line, whether it has been opened, and a bit for each field that holds something and is still unread. */
    private final int[] lines;

    FieldUse(int lineCount) {
        lines = new int[lineCount];
    }

    void open(int line, List<String> fields) {
        if (lines[line] != 0) {
            return;
        }
        lines[line] = OPENED;
        for (int field = 0; field < fields.size(); field++) {
            if (!fields.get(field).isEmpty()) {
                lines[line] |= bit(field);
            }
        }
    }

    private static int bit(int field) {
        return 1 << Math.min(field, LAST);
    }

    void read(int line, int field) {
        lines[line] &= ~bit(field);
    }

    void readAll() {
        Arrays.fill(lines, OPENED);
    }

    boolean complete(int line) {
        return lines[line] == OPENED;
    }

    /** The line must have been opened. */
    boolean unread(int line, int field) {
        return (lines[line] & bit(field)) != 0;
    }
}

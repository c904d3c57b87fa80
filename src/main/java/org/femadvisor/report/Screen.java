package org.femadvisor.report;

/**
 * How text is laid out for its reader.
 *
 * @param width the columns to wrap at; a pipe gets whole lines
 */
public record Screen(int width, boolean colour) {
    public static final Screen PIPE = new Screen(Integer.MAX_VALUE, false);

    /** Text from a deck must not steer the terminal. */
    public static String plain(String text) {
        return text.replace('\t', ' ').replaceAll("[\\p{Cc}\\p{Cf}&&[^\\n]]", "?");
    }

    String styled(String code, String text) {
        return colour ? "\u001b[" + code + "m" + text + "\u001b[0m" : text;
    }

    public String bold(String text) {
        return styled("1", text);
    }

    /** A paragraph after a lead, with further lines indented. */
    public String paragraph(String lead, int indent, String text) {
        StringBuilder lines = new StringBuilder(lead);
        int column = lead.replaceAll("\u001b\\[[\\d;]*m", "").length();
        boolean first = true;
        for (String word : plain(text).split(" ", -1)) {
            if (column > indent && column + 1 + word.length() > width - 1) {
                lines.append('\n').append(" ".repeat(indent));
                column = indent;
            } else if (!first) {
                lines.append(' ');
                column++;
            }
            lines.append(word);
            column += word.length();
            first = false;
        }
        return lines.append('\n').toString();
    }
}

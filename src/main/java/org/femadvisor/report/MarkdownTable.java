package org.femadvisor.report;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table of an article, laid out for a terminal. */
final class MarkdownTable {
    private static final Pattern RULE = Pattern.compile("(?=.*\\|)(?=.*-)[\\s|:-]+");
    private static final int GAP = 2;

    private final List<String> header;
    private final List<List<String>> rows;

    /** From its lines: the header, the rule below it, and the rows. */
    MarkdownTable(List<String> lines) {
        header = cells(lines.get(0));
        rows = lines.stream().skip(2).map(MarkdownTable::cells).toList();
    }

    /** The index of the line at which a table begins, or the number of lines if none does. */
    static int start(List<String> lines) {
        for (int k = 0; k + 1 < lines.size(); k++) {
            if (lines.get(k).contains("|") && RULE.matcher(lines.get(k + 1)).matches()) {
                return k;
            }
        }
        return lines.size();
    }

    private static List<String> cells(String line) {
        String inner = line.strip().replaceAll("^\\||(?<!\\\\)\\|$", "");
        return Arrays.stream(inner.split("(?<!\\\\)\\|", -1))
                .map(cell ->
                        Screen.plain(cell.replace("\\|", "|").replace("`", "")).strip())
                .toList();
    }

    private static String cell(List<String> row, int column) {
        return column < row.size() ? row.get(column) : "";
    }

    /** In columns if they fit the screen, and otherwise row by row with each cell after its heading. */
    String text(Screen screen) {
        int[] widths = IntStream.range(0, header.size()).map(this::width).toArray();
        StringBuilder text = new StringBuilder();
        if (Arrays.stream(widths).sum() - GAP < screen.width()) {
            text.append(screen.bold(inColumns(header, widths))).append('\n');
            rows.forEach(row -> text.append(inColumns(row, widths)).append('\n'));
            return text.toString();
        }
        for (List<String> row : rows) {
            for (int column = 0; column < header.size(); column++) {
                text.append(
                        screen.paragraph(column == 0 ? "- " : "  ", 4, header.get(column) + ": " + cell(row, column)));
            }
        }
        return text.toString();
    }

    private int width(int column) {
        return GAP
                + Stream.concat(Stream.of(header), rows.stream())
                        .mapToInt(row -> cell(row, column).length())
                        .max()
                        .orElse(0);
    }

    private static String inColumns(List<String> row, int[] widths) {
        StringBuilder line = new StringBuilder();
        for (int column = 0; column < widths.length; column++) {
            String cell = cell(row, column);
            line.append(cell).append(" ".repeat(widths[column] - cell.length()));
        }
        return line.toString().stripTrailing();
    }
}

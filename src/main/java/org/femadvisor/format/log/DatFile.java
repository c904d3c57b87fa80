package org.femadvisor.format.log;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.format.FortranNumbers;

/**
 * The displacements, temperatures, eigenvalues and buckling factors in a .dat file of CalculiX's layout.
 *
 * @param tables the last one of each title, row by row
 */
public record DatFile(Map<String, Map<Integer, double[]>> tables) {
    private static final Pattern TITLE =
            Pattern.compile("\\s*(displacements|temperatures).* for set (\\S+) and time.*");

    public static DatFile read(Path path) throws IOException {
        Map<String, Map<Integer, double[]>> tables = new LinkedHashMap<>();
        Map<Integer, double[]> rows = new HashMap<>();
        boolean modal = false;
        boolean shape = false;
        for (String line : Files.readAllLines(path, StandardCharsets.ISO_8859_1)) {
            String packed = line.replace(" ", "");
            Matcher title = TITLE.matcher(line);
            String[] words = line.strip().split("\\s+", -1);
            if (words.length > 1 && words[0].matches("\\d+")) {
                rows.put(
                        Integer.valueOf(words[0]),
                        Arrays.stream(words)
                                .skip(1)
                                .limit(modal ? 1 : 3)
                                .mapToDouble(FortranNumbers::real)
                                .filter(Double::isFinite)
                                .toArray());
            } else if (!packed.isEmpty() && !(modal && rows.isEmpty())) {
                // A mode's shape has an arbitrary sign and size.
                shape = packed.startsWith("EIGENVALUENUMBER") || (shape && !packed.startsWith("STEP"));
                modal = packed.matches("(EIGENVALUE|BUCKLINGFACTOR)OUTPUT");
                rows = new HashMap<>();
                if (modal || (title.matches() && !shape)) {
                    tables.put(modal ? packed : title.group(1) + " " + title.group(2), rows);
                }
            }
        }
        return new DatFile(tables);
    }

    /** The largest difference, as a share of each eigenvalue or of a table's largest entry. Infinite if something is missing. */
    public double deviationFrom(DatFile reference) {
        return reference.tables.entrySet().stream()
                .mapToDouble(table -> {
                    double largest = table.getValue().values().stream()
                            .mapToDouble(Vectors::largest)
                            .max()
                            .orElse(0);
                    return table.getValue().entrySet().stream()
                            .mapToDouble(row -> {
                                double[] own = tables.getOrDefault(table.getKey(), Map.of())
                                        .getOrDefault(row.getKey(), new double[0]);
                                double scale = table.getKey().endsWith("OUTPUT")
                                        ? Math.max(Vectors.largest(row.getValue()), 1e-4 * largest)
                                        : largest;
                                return own.length < row.getValue().length
                                        ? Double.POSITIVE_INFINITY
                                        : Vectors.largest(Vectors.plus(row.getValue(), -1, own))
                                                / Math.max(scale, 1e-30);
                            })
                            .max()
                            .orElse(0);
                })
                .max()
                .orElse(Double.POSITIVE_INFINITY);
    }
}

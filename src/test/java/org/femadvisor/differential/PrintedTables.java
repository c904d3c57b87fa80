package org.femadvisor.differential;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.format.FortranNumbers;

/** The tables of a .dat file, from either solver. */
final class PrintedTables {
    private static final Pattern TITLE =
            Pattern.compile("\\s*([a-z][a-z ]*?)\\s*(?:\\(.*\\))?\\s*for set\\s+(\\S+)\\s+and time\\s+(\\S+)\\s*");

    /** How many leading columns name a row. */
    private static final Map<String, Integer> LABELS = Map.of(
            "displacements",
            1,
            "forces",
            1,
            "temperatures",
            1,
            "stresses",
            2,
            "total force",
            0,
            "eigenvalues",
            1,
            "buckling factors",
            1);

    /** A table that is this small beside the largest of its kind is judged by that one's size. */
    private static final double SMALL = 0.05;

    /**
     * The elements of the two solvers differ by a few thousandths of what each load does, also where the loads cancel. So a
     * displacement is judged against at least this share of that of one load.
     */
    private static final double CANCELLED = 0.1;

    /** Loads and stresses are near 1 or above in every system of units. Far below that they are rounding noise. */
    private static final double LOAD_NOISE = 1e-3;

    /** For modes, {@code time} counts the tables. After TIME RESET two tables have one time, and differ in {@code serial}. */
    private record Title(String kind, String set, double time, int serial) {
        boolean modal() {
            return set.isEmpty();
        }

        boolean matches(Title other) {
            return kind.equals(other.kind)
                    && set.equals(other.set)
                    && Math.abs(time - other.time) <= 2e-7 * Math.abs(time);
        }
    }

    /** The largest relative difference, and where it is. */
    record Difference(double size, String place) {}

    private final Map<Title, Map<String, double[]>> tables = new LinkedHashMap<>();

    private final boolean finished;

    /** @param finished whether the solver came to its end; otherwise the last line may be cut short */
    PrintedTables(Path file, boolean finished) throws IOException {
        this.finished = finished;
        List<String> lines = Files.exists(file) ? Files.readAllLines(file, StandardCharsets.ISO_8859_1) : List.of();
        Title title = null;
        for (String line : finished || lines.isEmpty() ? lines : lines.subList(0, lines.size() - 1)) {
            Optional<Title> next = title(line);
            String[] fields = line.strip().split("\\s+");
            if (next.isPresent()) {
                title = LABELS.containsKey(next.get().kind()) ? next.get() : null;
                Optional.ofNullable(title).ifPresent(known -> tables.put(known, new LinkedHashMap<>()));
            } else if (title != null && fields[0].matches("[-+.\\d].*|NaN")) {
                int labels = LABELS.get(title.kind());
                tables.get(title)
                        .put(
                                String.join(" ", Arrays.copyOf(fields, labels)),
                                Arrays.stream(fields)
                                        .skip(labels)
                                        .filter(field -> field.contains(".") || field.equals("NaN"))
                                        .limit(title.modal() ? 1 : 6)
                                        .mapToDouble(FortranNumbers::real)
                                        .toArray());
            } else if (title != null && !line.isBlank() && !tables.get(title).isEmpty()) {
                title = null;
            }
        }
    }

    private Optional<Title> title(String line) {
        Matcher parts = TITLE.matcher(line);
        if (parts.matches()) {
            return Optional.of(
                    new Title(parts.group(1), parts.group(2), FortranNumbers.real(parts.group(3)), tables.size()));
        }
        String kind = line.contains("E I G E N V A L U E   O U T P U T") ? "eigenvalues" : "buckling factors";
        return line.contains("V A L U E   O U T P U T") || line.contains("B U C K L I N G")
                ? Optional.of(new Title(
                        kind,
                        "",
                        tables.keySet().stream()
                                .filter(known -> known.kind().equals(kind))
                                .count(),
                        tables.size()))
                : Optional.empty();
    }

    boolean isEmpty() {
        return tables.isEmpty();
    }

    private static double largest(Map<String, double[]> table) {
        return table.values().stream().mapToDouble(Vectors::largest).max().orElse(0);
    }

    /**
     * Over the tables that both have. The last table of each kind and set of a finished job must be among them.
     *
     * @param motion the displacement that one load of the deck gives
     */
    Difference from(PrintedTables reference, double motion) {
        Difference worst = new Difference(0, "");
        List<Title> titles = List.copyOf(reference.tables.keySet());
        for (int i = 0; i < titles.size(); i++) {
            Title title = titles.get(i);
            List<Title> own = tables.keySet().stream().filter(title::matches).toList();
            // After TIME RESET, a step that the core solves at once has no tables at the times of an earlier step.
            boolean unmatched =
                    own.size() < titles.stream().filter(title::matches).count() && !own.isEmpty();
            if (unmatched || titles.stream().skip(i + 1L).anyMatch(title::matches)) {
                continue;
            }
            boolean last = titles.stream()
                    .skip(i + 1L)
                    .noneMatch(later ->
                            later.kind().equals(title.kind()) && later.set().equals(title.set()));
            // A job that has stopped may lack the later tables of one time, so any of ours may be the one that it has.
            double size = own.stream()
                    .skip(reference.finished ? Math.max(0, own.size() - 1) : 0)
                    .mapToDouble(found -> reference.difference(title, tables.get(found), motion))
                    .min()
                    .orElse(last && reference.finished ? Double.POSITIVE_INFINITY : 0);
            worst = size > worst.size()
                    ? new Difference(size, title.kind() + " " + title.set() + " at " + title.time())
                    : worst;
        }
        return worst;
    }

    private double difference(Title title, Map<String, double[]> other, double motion) {
        String family = title.kind().contains("force") ? "force" : title.kind();
        double ofKind = tables.entrySet().stream()
                .filter(table -> table.getKey().kind().contains(family))
                .mapToDouble(table -> largest(table.getValue()))
                .max()
                .orElse(0);
        double floor = family.equals("displacements")
                ? CANCELLED * motion
                : family.matches("force|stresses") ? LOAD_NOISE : 1e-9;
        double scale = Math.max(Math.max(largest(tables.get(title)), SMALL * ofKind), floor);
        double worst = 0;
        for (Map.Entry<String, double[]> row : tables.get(title).entrySet()) {
            double[] expected = row.getValue();
            double[] found = other.get(row.getKey());
            double miss = found == null
                    ? Double.NaN
                    : Vectors.largest(Vectors.plus(Arrays.copyOf(found, expected.length), -1, expected));
            worst = Math.max(
                    worst,
                    Double.isNaN(miss)
                            ? Double.POSITIVE_INFINITY
                            : miss / (title.modal() ? Math.abs(expected[0]) : scale));
        }
        return worst;
    }
}

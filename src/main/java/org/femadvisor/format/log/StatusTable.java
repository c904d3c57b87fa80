package org.femadvisor.format.log;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.femadvisor.fem.model.Place;

/** The attempts of a job, from its {@code .sta} file, with their residuals from a {@code .cvg} or {@code .msg} file. */
public final class StatusTable {
    private static final String NUMBER = "([-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?)";
    private static final Pattern ROW = Pattern.compile("(\\d+) +(\\d+) +(\\d+)(U?) +(?:(\\d+) +\\d+ +)?(\\d+) +"
            + NUMBER + " +" + NUMBER + " +" + NUMBER + "(?: .*)?");
    private static final Pattern ITERATION =
            Pattern.compile("(\\d+) +(\\d+) +(\\d+) +\\d+ +(\\d+) +" + NUMBER + " +\\S+ +" + NUMBER + " +\\S+");
    private static final Pattern FORCE = Pattern.compile("(AVERAGE|LARGEST RESIDUAL) FORCE +" + NUMBER + ".*");

    /**
     * One attempt.
     *
     * @param switching the iterations in which contacts opened or closed
     * @param time the step time after it
     * @param residuals over the average force or flux
     */
    public record Row(
            Place place,
            int step,
            int increment,
            boolean converged,
            int iterations,
            int switching,
            double time,
            double size,
            List<Double> residuals) {}

    private final Map<String, List<Double>> residuals = new HashMap<>();
    private final Map<String, List<String>> contacts = new HashMap<>();
    private final List<List<Double>> inOrder = new ArrayList<>();
    private final List<Row> rows = new ArrayList<>();
    private double average = 1;

    private StatusTable() {}

    public static List<Row> of(JobFiles files) {
        StatusTable table = new StatusTable();
        files.read("cvg", (place, line) -> table.iteration(line));
        files.read("msg", (place, line) -> table.message(line));
        files.read("sta", table::row);
        return table.rows;
    }

    private static String key(Matcher match) {
        return match.group(1) + " " + match.group(2) + " " + match.group(3);
    }

    private void iteration(String line) {
        Matcher match = ITERATION.matcher(line);
        if (match.matches()) {
            residuals
                    .computeIfAbsent(key(match), key -> new ArrayList<>())
                    .add(Math.max(Double.parseDouble(match.group(5)), Double.parseDouble(match.group(6))) / 100);
            contacts.computeIfAbsent(key(match), key -> new ArrayList<>()).add(match.group(4));
        }
    }

    private void message(String line) {
        Matcher force = FORCE.matcher(line);
        if (line.startsWith("INCREMENT") && line.contains("STARTS. ATTEMPT")) {
            inOrder.add(new ArrayList<>());
        } else if (force.matches() && force.group(1).equals("AVERAGE")) {
            average = Double.parseDouble(force.group(2));
        } else if (force.matches() && !inOrder.isEmpty()) {
            inOrder.get(inOrder.size() - 1).add(Math.abs(Double.parseDouble(force.group(2)) / average));
        }
    }

    private void row(Place place, String line) {
        Matcher match = ROW.matcher(line);
        if (match.matches() && line.length() < 200 && !line.matches(".*\\d{10}.*")) {
            List<String> counts = contacts.getOrDefault(key(match), List.of());
            int switching = match.group(5) != null
                    ? Integer.parseInt(match.group(5))
                    : (int) IntStream.range(1, counts.size())
                            .filter(k -> !counts.get(k).equals(counts.get(k - 1)))
                            .count();
            rows.add(new Row(
                    place,
                    Integer.parseInt(match.group(1)),
                    Integer.parseInt(match.group(2)),
                    match.group(4).isEmpty(),
                    Integer.parseInt(match.group(6)),
                    switching,
                    Double.parseDouble(match.group(8)),
                    Double.parseDouble(match.group(9)),
                    residuals.getOrDefault(
                            key(match), rows.size() < inOrder.size() ? inOrder.get(rows.size()) : List.of())));
        }
    }
}

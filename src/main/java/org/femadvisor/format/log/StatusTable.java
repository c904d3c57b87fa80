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
    private static final String NUMBER = "[-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?";
    private static final String ATTEMPT = "(?<step>\\d+) +(?<increment>\\d+) +(?<attempt>\\d+)";

    /** Only Abaqus has the columns of severe discontinuity iterations and of equilibrium iterations. */
    private static final Pattern ROW =
            Pattern.compile(ATTEMPT + "(?<failed>U?) +(?:(?<severe>\\d+) +\\d+ +)?(?<iterations>\\d+) +" + NUMBER
                    + " +(?<time>" + NUMBER + ") +(?<size>" + NUMBER + ")(?: .*)?");

    private static final Pattern ITERATION = Pattern.compile(
            ATTEMPT + " +\\d+ +(?<contacts>\\d+) +(?<force>" + NUMBER + ") +\\S+ +(?<flux>" + NUMBER + ") +\\S+");
    private static final Pattern FORCE =
            Pattern.compile("(?<kind>AVERAGE|LARGEST RESIDUAL) FORCE +(?<value>" + NUMBER + ").*");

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
        return match.group("step") + " " + match.group("increment") + " " + match.group("attempt");
    }

    private void iteration(String line) {
        Matcher match = ITERATION.matcher(line);
        if (match.matches()) {
            residuals
                    .computeIfAbsent(key(match), key -> new ArrayList<>())
                    .add(Math.max(Double.parseDouble(match.group("force")), Double.parseDouble(match.group("flux")))
                            / 100);
            contacts.computeIfAbsent(key(match), key -> new ArrayList<>()).add(match.group("contacts"));
        }
    }

    private void message(String line) {
        Matcher force = FORCE.matcher(line);
        if (line.startsWith("INCREMENT") && line.contains("STARTS. ATTEMPT")) {
            inOrder.add(new ArrayList<>());
        } else if (force.matches() && force.group("kind").equals("AVERAGE")) {
            average = Double.parseDouble(force.group("value"));
        } else if (force.matches() && !inOrder.isEmpty()) {
            inOrder.get(inOrder.size() - 1).add(Math.abs(Double.parseDouble(force.group("value")) / average));
        }
    }

    private void row(Place place, String line) {
        Matcher match = ROW.matcher(line);
        if (match.matches() && line.length() < 200 && !line.matches(".*\\d{10}.*")) {
            List<String> counts = contacts.getOrDefault(key(match), List.of());
            int switching = match.group("severe") != null
                    ? Integer.parseInt(match.group("severe"))
                    : (int) IntStream.range(1, counts.size())
                            .filter(k -> !counts.get(k).equals(counts.get(k - 1)))
                            .count();
            rows.add(new Row(
                    place,
                    Integer.parseInt(match.group("step")),
                    Integer.parseInt(match.group("increment")),
                    match.group("failed").isEmpty(),
                    Integer.parseInt(match.group("iterations")),
                    switching,
                    Double.parseDouble(match.group("time")),
                    Double.parseDouble(match.group("size")),
                    residuals.getOrDefault(
                            key(match), rows.size() < inOrder.size() ? inOrder.get(rows.size()) : List.of())));
        }
    }
}

package org.femadvisor.format.log;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.femadvisor.fem.model.Place;
import org.femadvisor.format.FortranNumbers;
import org.femadvisor.format.inp.dialect.Dialect;
import org.jspecify.annotations.Nullable;

/** What a job's logs say in words: its solver, its messages, its last word and its buckling factors. */
public final class JobText {
    private static final Pattern MESSAGE = Pattern.compile("\\*+(ERROR|WARNING|NOTE|INFO)\\b:? *(.*)");
    private static final Pattern CRASH = Pattern.compile(
            "(?i).*(segmentation fault|core dumped|SIGSEGV|^killed|out of memory|forrtl:|fortran runtime error|zero pivot).*");
    private static final int MOST_KINDS = 60;

    /**
     * A message, with all that differ from it only in their numbers.
     *
     * @param level error, warning or note
     */
    public record Message(Place place, String level, String text, int count) {}

    /** The first factor of one buckling step. */
    public record Buckling(Place place, double factor) {}

    private final Map<String, Message> messages = new LinkedHashMap<>();
    private final List<Buckling> buckling = new ArrayList<>();
    private @Nullable Message open;
    private @Nullable Dialect dialect;
    private String before = "";
    private int equations;
    private boolean finished;
    private boolean abandoned;
    private boolean inBuckling;

    public JobText(JobFiles files) {
        for (String ending : List.of("sta", "cvg", "msg", "log", "dat")) {
            files.read(ending, this::line);
            close();
        }
    }

    private void line(Place place, String line) {
        Matcher start = MESSAGE.matcher(line);
        Message running = open;
        if (start.matches()) {
            close();
            open = new Message(
                    place, start.group(1).replace("INFO", "NOTE").toLowerCase(Locale.ROOT), start.group(2), 1);
        } else if (running != null
                && !line.isEmpty()
                && running.text().length() < 200
                && !line.startsWith("best solution")) {
            open = new Message(running.place(), running.level(), running.text() + " " + line, 1);
        } else {
            close();
            other(place, line);
        }
    }

    private void other(Place place, String line) {
        if (line.isEmpty()) {
            return;
        }
        if (before.equals("number of equations") && line.matches("\\d{1,9}")) {
            equations = Integer.parseInt(line);
        }
        before = line;
        if (Character.isDigit(line.charAt(0)) && !line.contains("NaN")) {
            if (inBuckling && line.matches("1 +\\S+")) {
                buckling.add(new Buckling(
                        place, FortranNumbers.real(line.substring(1).strip())));
            }
            inBuckling = false;
        } else if (line.contains("NaN") || CRASH.matcher(line).matches()) {
            open = new Message(place, "error", line.contains("NaN") ? "NaN in the results" : line, 1);
            close();
        }
        inBuckling |= line.startsWith("B U C K L I N G") || line.startsWith("BUCKLING LOAD ESTIMATE");
        finished |= line.equals("Job finished")
                || line.contains("HAS COMPLETED SUCCESSFULLY")
                || line.equals("THE ANALYSIS HAS BEEN COMPLETED");
        abandoned |= line.contains("HAS NOT BEEN COMPLETED");
        if (dialect == null) {
            dialect = writerOf(line);
        }
    }

    /** The solver that a line gives away, or null. */
    private static @Nullable Dialect writerOf(String line) {
        if (line.startsWith("Abaqus")) {
            return Dialect.ABAQUS;
        }
        boolean calculix = line.contains("CalculiX")
                || line.equals("SUMMARY OF JOB INFORMATION")
                || line.startsWith("SUMMARY OF C0NVERGENCE")
                || line.contains("for set");
        return calculix ? Dialect.CALCULIX : null;
    }

    private void close() {
        Message message = open;
        open = null;
        if (message != null
                && (messages.size() < MOST_KINDS || message.level().equals("error"))
                && messages.size() < 2 * MOST_KINDS) {
            String text = message.text().replaceAll("\\s+", " ");
            messages.merge(
                    StringUtils.left(text.replaceAll("[^A-Za-z]", ""), 70),
                    new Message(message.place(), message.level(), text, 1),
                    (first, again) -> new Message(first.place(), first.level(), first.text(), first.count() + 1));
        }
    }

    public List<Message> messages() {
        return List.copyOf(messages.values());
    }

    public List<Buckling> buckling() {
        return buckling;
    }

    public Optional<Dialect> dialect() {
        return Optional.ofNullable(dialect);
    }

    public int equations() {
        return equations;
    }

    /** Whether the solver claims to have finished. */
    public boolean finished() {
        return finished;
    }

    /** Whether it says that it gave up. */
    public boolean failed() {
        return abandoned
                || messages.values().stream()
                        .anyMatch(message -> message.level().equals("error"));
    }
}

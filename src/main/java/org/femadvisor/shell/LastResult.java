package org.femadvisor.shell;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Properties;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.femadvisor.advisor.DeckReport;
import org.femadvisor.advisor.Finding;
import org.femadvisor.advisor.Options;
import org.femadvisor.advisor.fact.Words;
import org.femadvisor.advisor.journal.History;
import org.femadvisor.format.CacheFolder;
import org.femadvisor.format.Refusal;
import org.femadvisor.format.inp.dialect.Dialect;
import org.femadvisor.report.Decisions;
import org.femadvisor.report.Explanations;
import org.femadvisor.report.JsonReport;
import org.femadvisor.report.Screen;

/** The reasoning behind the last report made in this folder, kept so that a later process can answer {@code why}. */
final class LastResult {
    private static final int MOST_FINDINGS = 200;
    private static final int MOST_ATTEMPTS = 2000;

    private final Path file = CacheFolder.path()
            .resolve("last-" + Integer.toHexString(Path.of("").toAbsolutePath().hashCode()) + ".properties");
    private final Properties answers = new Properties();

    void keep(List<DeckReport> decks, History history) {
        answers.clear();
        DeckReport first = decks.get(0);
        answers.setProperty("deck", first.file().toString());
        answers.setProperty(
                "dialect", first.dialect() == null ? "" : first.dialect().id());
        answers.setProperty("solved", Boolean.toString(first.run() != null || !history.equals(History.NONE)));
        Stream.concat(history.solves().stream(), history.attempts().stream())
                .filter(attempt -> !attempt.decisions().isEmpty())
                .limit(MOST_ATTEMPTS)
                .forEach(attempt -> answers.setProperty(
                        "increment " + attempt.increment() + " " + attempt.step(),
                        answers.getProperty("increment " + attempt.increment() + " " + attempt.step(), "")
                                + Decisions.why(attempt)));
        List<Finding> findings = decks.stream()
                .flatMap(deck -> deck.findings().stream())
                .limit(MOST_FINDINGS)
                .toList();
        answers.setProperty("count", Integer.toString(findings.size()));
        for (int i = 0; i < findings.size(); i++) {
            answers.setProperty("text " + (i + 1), Explanations.why(findings.get(i), Screen.PIPE));
            answers.setProperty("json " + (i + 1), JsonReport.ofWhy(findings.get(i)));
        }
        try {
            Files.createDirectories(CacheFolder.path());
            Path fresh = file.resolveSibling(file.getFileName() + "." + System.nanoTime());
            try (Writer writer = Files.newBufferedWriter(fresh)) {
                answers.store(writer, null);
            }
            Files.move(fresh, file, StandardCopyOption.REPLACE_EXISTING, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException unwritable) {
            // A pipeline without a home folder still gets its report; only a later process cannot ask why.
            answers.setProperty("unsaved", String.valueOf(unwritable.getMessage()));
        }
    }

    private Properties loaded() {
        if (answers.isEmpty()) {
            try (BufferedReader reader = Files.newBufferedReader(file)) {
                answers.load(reader);
            } catch (IOException | IllegalArgumentException e) {
                throw new Refusal("there is no result to explain yet. Use check or run first, in this folder.", e);
            }
        }
        return answers;
    }

    Path deck() {
        return Path.of(loaded().getProperty("deck", ""));
    }

    boolean solved() {
        return loaded().getProperty("solved", "").equals("true");
    }

    /** A command's options, with the dialect in which the last deck was read. */
    Options options(Arguments arguments) {
        String dialect = loaded().getProperty("dialect", "");
        return Options.DEFAULT
                .withDialect(dialect.isEmpty() ? null : Words.constant(Dialect.class, dialect))
                .withSettings(arguments.path(Flag.SETTINGS));
    }

    private static String numberAfter(String word, String question) {
        return Pattern.compile(word + "\\w* +(\\d{1,9})")
                .matcher(question)
                .results()
                .map(match -> match.group(1))
                .findFirst()
                .orElse("\\d+");
    }

    /** The decisions of the increment that a question names, or of the first in which its subject was chosen. */
    private String decisions(String question) {
        String key = "increment " + numberAfter("inc", question) + " " + numberAfter("step", question);
        List<String> texts = loaded().stringPropertyNames().stream()
                .filter(name -> name.matches(key))
                .sorted(Comparator.comparing((String name) -> Integer.parseInt(name.split(" ", -1)[2]))
                        .thenComparing(name -> Integer.parseInt(name.split(" ", -1)[1])))
                .map(name -> answers.getProperty(name, ""))
                .toList();
        if (texts.isEmpty()) {
            throw new Refusal(
                    "the last result has no such decision. After a nonlinear run, write for example: why arc length in increment 2");
        }
        return Decisions.about(question, key.startsWith("increment \\"), texts);
    }

    String why(String number, String format) {
        if (!number.matches("\\d+")) {
            String text = decisions(number.toLowerCase(Locale.ROOT));
            return format.equals("json")
                    ? JsonReport.ofLines("decisions", text.lines().toList())
                    : text;
        }
        String answer = loaded().getProperty(format + " " + number);
        if (answer == null) {
            throw new Refusal(
                    "the last result has " + Words.count(Integer.parseInt(answers.getProperty("count", "0")), "finding")
                            + ". Write why and the number of one, such as: why 1");
        }
        return answer;
    }
}

package org.femadvisor.shell;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Properties;
import org.femadvisor.advisor.DeckReport;
import org.femadvisor.advisor.Finding;
import org.femadvisor.advisor.fact.Words;
import org.femadvisor.format.CacheFolder;
import org.femadvisor.format.Refusal;
import org.femadvisor.report.Explanations;
import org.femadvisor.report.JsonReport;
import org.femadvisor.report.Screen;

/** The reasoning behind the last report made in this folder, kept so that a later process can answer {@code why}. */
final class LastResult {
    private static final int MOST_FINDINGS = 200;

    private final Path file = CacheFolder.path()
            .resolve("last-" + Integer.toHexString(Path.of("").toAbsolutePath().hashCode()) + ".properties");
    private final Properties answers = new Properties();

    void keep(List<DeckReport> decks) {
        answers.clear();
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

    String why(String number, String format) {
        if (answers.isEmpty()) {
            try (BufferedReader reader = Files.newBufferedReader(file)) {
                answers.load(reader);
            } catch (IOException | IllegalArgumentException e) {
                throw new Refusal("there is no result to explain yet. Use check or run first, in this folder.", e);
            }
        }
        String answer = answers.getProperty(format + " " + number);
        if (answer == null) {
            throw new Refusal(
                    "the last result has " + Words.count(Integer.parseInt(answers.getProperty("count", "0")), "finding")
                            + ". Write why and the number of one, such as: why 1");
        }
        return answer;
    }
}

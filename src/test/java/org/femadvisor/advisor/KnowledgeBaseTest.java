package org.femadvisor.advisor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.femadvisor.Decks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Rules, articles and their decks mirror each other. */
class KnowledgeBaseTest {
    private static final Pattern ID =
            Pattern.compile("Diagnosis\\.\\w+\\((?:[^\"\\n]|\"[^\"]*\"\\))*\"([a-z-]+)\", \\$");

    static List<Path> files(String folder, String ending) throws IOException {
        try (Stream<Path> paths = Files.walk(Path.of(folder))) {
            return paths.filter(path -> path.toString().endsWith(ending))
                    .sorted()
                    .toList();
        }
    }

    static Stream<Path> folders() throws IOException {
        return files("knowledge-base", "wrong.inp").stream().map(Path::getParent);
    }

    @Test
    void eachDiagnosisHasOneFileAndOneArticle() throws IOException {
        Set<String> diagnoses = new TreeSet<>();
        for (Path file : files("rules", ".drl")) {
            ID.matcher(Decks.text(file))
                    .results()
                    .forEach(match -> diagnoses.add(file.getParent().getFileName() + "/" + match.group(1)));
        }
        assertThat(files("knowledge-base", "article.md"))
                .map(path ->
                        Path.of("knowledge-base").relativize(path.getParent()).toString())
                .containsExactlyInAnyOrderElementsOf(diagnoses);
        assertThat(Decks.ADVISOR.library().all())
                .map(article -> article.topic() + "/" + article.id())
                .containsExactlyInAnyOrderElementsOf(diagnoses);
        assertThat(Decks.ADVISOR.library().all())
                .allSatisfy(article -> assertThat(article.text())
                        .contains("## What you see", "## Why it happens", "## When to ignore it", "## Sources"));
    }

    @ParameterizedTest
    @MethodSource("folders")
    void theWrongDeckRaisesItsRuleAndTheRightOneIsQuiet(Path folder) {
        String id = folder.getFileName().toString();
        DeckReport wrong = diagnose(folder.resolve("wrong.inp"));
        DeckReport right = diagnose(folder.resolve("right.inp"));
        assertThat(wrong.findings()).map(Finding::rule).contains(id);
        assertThat(Decks.raised(wrong)).isSubsetOf(id, id.equals("idle-waiver") ? "shear-locking" : id);
        assertThat(right.findings()).map(Finding::rule).doesNotContain(id);
        assertThat(Decks.raised(right)).isEmpty();
    }

    /** Two topics need a solve, and so does a deck whose first line says so. That line may give flags. */
    private static DeckReport diagnose(Path deck) {
        if (!deck.toString().matches(".*(solver|validity).*")
                && !Decks.text(deck).startsWith("** Run with")) {
            return Decks.ADVISOR.check(deck, Options.DEFAULT);
        }
        String flags = Decks.text(deck).lines().findFirst().orElseThrow();
        List<String> pins = Pattern.compile("--set (\\S+)")
                .matcher(flags)
                .results()
                .map(match -> match.group(1))
                .toList();
        return Decks.ADVISOR.run(
                deck,
                Options.DEFAULT,
                new RunOptions(
                        Decks.folder(), !flags.contains("--no-advice"), pins, ProbeLevel.AUTO, ProgressMonitor.NONE));
    }

    @ParameterizedTest
    @CsvSource({
        "nonpositive jacobian,inverted-element",
        "zero pivot,rigid-body-motion",
        "too many cutbacks,limit-point",
        "my beam is too stiff,shear-locking",
        "what is the Riks method,arc-length",
        "my beam deflects too little,shear-locking",
        "shear-loking,shear-locking"
    })
    void plainWordsFindTheirArticle(String words, String id) {
        assertThat(Decks.ADVISOR.library().search(words).get(0).id()).isEqualTo(id);
    }
}

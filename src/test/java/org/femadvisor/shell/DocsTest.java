package org.femadvisor.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.femadvisor.Decks;
import org.femadvisor.Spawned;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the commands that the manual shows, on copies of the files that they name. */
class DocsTest {
    private static final Pattern COMMAND = Pattern.compile("(?m)^\\./fem-advisor (.*)$");
    private static final Pattern LINK = Pattern.compile("\\]\\((?!https?:)([^)#]+)");

    static List<Path> pages() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("docs"))) {
            return Stream.concat(
                            Stream.of(Path.of("README.md")),
                            files.filter(file -> file.toString().endsWith(".md"))
                                    .sorted())
                    .toList();
        }
    }

    private static Path examples() throws IOException {
        Path copy = Decks.folder();
        try (Stream<Path> files = Files.walk(Path.of("examples"))) {
            for (Path file : files.filter(Files::isRegularFile)
                    .filter(file -> !file.toString().matches(".*\\.(out|fixed)\\b.*"))
                    .toList()) {
                Decks.write(copy.resolve(file), Files.readAllBytes(file));
            }
        }
        return copy;
    }

    @ParameterizedTest
    @MethodSource("pages")
    void commandsRunAndLinksLead(Path page) throws IOException {
        String text = Decks.text(page);
        assertThat(LINK.matcher(text).results().map(link -> page.resolveSibling(link.group(1))))
                .allMatch(Files::exists);
        String copy = examples().resolve("examples").toString().replace('\\', '/');
        Session session = new Session();
        // The benchmark needs CalculiX and minutes.
        for (String command : COMMAND.matcher(text)
                .results()
                .map(match -> match.group(1))
                .filter(line -> !line.startsWith("benchmark"))
                .toList()) {
            Session.Result result = session.run(command.replace(" examples", " " + copy));
            assertThat(result.code())
                    .as(command + "\n" + result.err())
                    .isEqualTo(command.contains("wrong.inp") ? 1 : 0);
            assertThat(result.out()).as(command).isNotBlank();
        }
    }

    @Test
    void theApiExampleRuns() throws IOException, InterruptedException {
        Spawned run = Spawned.of(
                "examples/api/CheckModels.java",
                examples().resolve("examples/cantilever.inp").toString(),
                "missing.inp");
        assertThat(run.output())
                .containsIgnoringCase("warning shear-locking at ")
                .contains("completed: true", "not solved. cannot read");
        assertThat(run.code()).isZero();
    }
}

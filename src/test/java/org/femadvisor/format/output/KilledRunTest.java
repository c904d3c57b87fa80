package org.femadvisor.format.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.femadvisor.Decks;
import org.femadvisor.Spawned;
import org.femadvisor.advisor.Options;
import org.femadvisor.advisor.ProbeLevel;
import org.femadvisor.advisor.ProgressMonitor;
import org.femadvisor.advisor.RunOptions;
import org.junit.jupiter.api.Test;

/** What is on disk when the program dies without warning. */
class KilledRunTest {
    private final Path folder = Decks.folder();

    /** Solves a deck, and dies as under SIGKILL once it has written two states. */
    static final class DyingRun {
        private DyingRun() {}

        public static void main(String[] arguments) {
            Path deck = Path.of(arguments[0]);
            Path states = deck.resolveSibling("job.out/job-0002.vtu");
            ProgressMonitor dying = new ProgressMonitor(line -> {}, () -> {
                if (Files.exists(states)) {
                    Runtime.getRuntime().halt(137);
                }
                return false;
            });
            Decks.ADVISOR.run(deck, Options.DEFAULT, new RunOptions(null, true, List.of(), ProbeLevel.NONE, dying));
        }
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    /** The ownership of a file of some text under a ledger of some text. */
    private static Ownership ownership(String ledger, String text) throws IOException {
        return Ownership.of(Decks.write(Decks.folder().resolve("a"), bytes(text)), Claims.parse(ledger), List.of());
    }

    private String ledger() {
        return Decks.text(folder.resolve(OutputFolder.LEDGER));
    }

    @Test
    void aKilledRunKeepsItsStatesAndCanBeRepeatedUnlessTheyAreEdited() throws Exception {
        Path deck = Decks.write(Decks.text(Path.of("examples/nonlinear/two-bar-truss.inp")));
        assertThat(Spawned.of("-Xmx300m", DyingRun.class.getName(), deck.toString())
                        .code())
                .isEqualTo(137);
        Path frd = deck.resolveSibling("job.out/job.frd");
        String kept = Decks.text(frd);
        assertThat(kept).endsWith(" -3\n 9999\n").containsOnlyOnce(" 9999\n");
        assertThat(kept.lines().filter(line -> line.startsWith(" -4  DISP"))).hasSize(2);
        assertThat(frd.resolveSibling("job.pvd")).content().contains("job-0002.vtu");
        Files.writeString(frd, kept + "my note\n");
        assertThat(Decks.ADVISOR.run(deck, Options.DEFAULT, RunOptions.DEFAULT).refusal())
                .contains("has been changed");
        Files.writeString(frd, kept);
        assertThat(Decks.ADVISOR
                        .run(deck, Options.DEFAULT, RunOptions.DEFAULT)
                        .run()
                        .completed())
                .isTrue();
    }

    @Test
    void aGrowingFileIsOursAtEveryByteOfAWrite() throws IOException {
        String ledger;
        try (OutputFolder output = OutputFolder.open(folder, "job", List.of());
                OutputStream file = output.grow("a", "!")) {
            file.write(bytes("one"));
            file.flush();
            file.write(bytes("two"));
            file.flush();
            ledger = ledger();
        }
        int lastLine = ledger.lastIndexOf("WROTE");
        for (String cut : List.of(ledger.substring(0, lastLine), ledger.substring(0, ledger.length() - 3))) {
            for (String text : List.of("one!", "onet", "onetw", "onetwo", "onetwo!")) {
                assertThat(ownership(cut, text)).as(text).isEqualTo(Ownership.OURS);
            }
            assertThat(ownership(cut, "ONEtwo!")).isEqualTo(Ownership.CHANGED);
            assertThat(ownership(cut, "onetwo!?")).isEqualTo(Ownership.CHANGED);
        }
        assertThat(ownership(ledger, "oneTWO!")).isEqualTo(Ownership.CHANGED);
    }

    @Test
    void aFileIsOursBeforeAndAfterItsReplacement() throws IOException {
        try (OutputFolder output = OutputFolder.open(folder, "job", List.of())) {
            output.write("a", out -> out.write(bytes("old")));
            output.write("a", out -> out.write(bytes("new")));
            String announced = ledger().substring(0, ledger().lastIndexOf("WROTE"));
            assertThat(ownership(announced, "old")).isEqualTo(Ownership.OURS);
            assertThat(ownership(announced, "new")).isEqualTo(Ownership.OURS);
            assertThat(ownership(ledger(), "old")).isEqualTo(Ownership.CHANGED);
        }
    }

    @Test
    void aWriteThatFailsLeavesTheOldFile() throws IOException {
        try (OutputFolder output = OutputFolder.open(folder, "job", List.of())) {
            output.write("a", out -> out.write(bytes("old")));
            assertThatThrownBy(() -> output.write("a", out -> {
                        out.write(bytes("half"));
                        throw new IOException("No space left on device");
                    }))
                    .hasMessageContaining("No space");
        }
        assertThat(folder.resolve("a")).hasContent("old");
        try (Stream<Path> files = Files.list(folder)) {
            assertThat(files).containsExactlyInAnyOrder(folder.resolve("a"), folder.resolve(OutputFolder.LEDGER));
        }
    }

    @Test
    void theLedgerOfALongRunStaysSmallAndRight() throws IOException {
        try (OutputFolder output = OutputFolder.open(folder, "job", List.of());
                OutputStream file = output.grow("a", "")) {
            for (int line = 0; line < 20_000; line++) {
                file.write('x');
                file.flush();
            }
            assertThat(ledger().length()).isLessThan(1_100_000);
            assertThat(ownership(ledger(), "x".repeat(20_000))).isEqualTo(Ownership.OURS);
        }
    }
}

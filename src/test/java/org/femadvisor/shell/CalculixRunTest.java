package org.femadvisor.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.femadvisor.shell.Folders.CANTILEVER;
import static org.femadvisor.shell.Folders.assertDone;
import static org.femadvisor.shell.Folders.assertRefused;
import static org.femadvisor.shell.Folders.write;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.femadvisor.Decks;
import org.femadvisor.advisor.Options;
import org.femadvisor.advisor.ProbeLevel;
import org.femadvisor.advisor.ProgressMonitor;
import org.femadvisor.advisor.RunOptions;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledIfEnvironmentVariable;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code run --solver ccx}, with a script in the place of CalculiX. */
@DisabledOnOs(OS.WINDOWS)
@DisabledIfEnvironmentVariable(named = "FEM_ADVISOR_CCX", matches = ".+")
@Timeout(value = 5, unit = TimeUnit.MINUTES)
class CalculixRunTest {
    private static final Path RELEASED = Path.of("src/test/resources/release-0.1.0/calculix");

    /** Treats files as CalculiX's openfile.f and spooles.c do. */
    private static final String START = """
            job=${2%% *}
            [ -f "$2.inp" ] && [ ${#job} -le 128 ] || exit 201
            rm -f "$job.dat" "$job.frd" "$job.fcv" "$job.cel"
            echo litter >> spooles.out
            grep -v '^[*][*]' "$2.inp" > "$job.dat"
            echo ' 1 1 1 2 1. 1. 1.' > "$job.sta"
            """;

    private static final String FINISH = "echo ' Job finished'\n";

    private final Path deck = Decks.write(CANTILEVER);
    private final Path home = deck.getParent();
    private final Path out = home.resolve("job.out");
    private final Path program = Decks.folder().resolve("stand-in");
    private final String run = command(deck);

    private static String command(Path deck) {
        return "run --solver ccx --probes none \"" + deck + "\"";
    }

    /** The program's path is relative to the working folder, which is not the deck's. */
    @BeforeEach
    void standIn() {
        System.setProperty(
                "femadvisor.ccx", Folders.script(program, START + FINISH).toString());
    }

    @AfterEach
    void restore() {
        System.clearProperty("femadvisor.ccx");
    }

    @ParameterizedTest
    @ValueSource(strings = {"frame rev 2", "frame.v2", "frame", "-frame", "frame b;c", "frame 2/frame"})
    void noNameLetsCalculixTouchTheUsersFiles(String name) throws IOException {
        Path named = write(home.resolve(name + ".inp"), CANTILEVER);
        for (String file : new String[] {"frame.dat", "frame.frd", "frame.cel", "spooles.out"}) {
            write(home.resolve(file), "mine");
        }
        Map<Path, String> before = Folders.contents(home);
        Path results = Decks.folder().resolve("long ".repeat(40) + "name");
        JsonNode solved = assertDone(command(named) + " --format json --out \"" + results + "\"")
                .deck()
                .get("run");
        assertThat(solved.get("status").asText()).isEqualTo("completed");
        assertThat(solved.get("iterations").asInt()).isEqualTo(2);
        assertThat(Folders.contents(home)).isEqualTo(before);
        String job = Path.of(name).getFileName().toString();
        assertThat(Folders.names(results))
                .containsExactlyInAnyOrder(
                        ".fem-advisor-files", "report.html", job + ".inp", job + ".dat", job + ".sta", job + ".log");
    }

    @Test
    void anotherDeckOfTheSameNameIsNotReplaced() throws IOException {
        Path theirs = write(home.resolve("theirs/job.inp"), "** another\n" + CANTILEVER);
        write(theirs.resolveSibling("job.log"), " Job finished\n");
        assertRefused(run + " --out " + theirs.getParent(), home, "job.inp is not known");
    }

    @Test
    void aUsersOwnCopyOfTheDeckDoesNotBecomeOurs() throws IOException {
        Path theirs = write(home.resolve("theirs/job.inp"), CANTILEVER);
        assertDone(run + " --out " + theirs.getParent());
        write(deck, "** changed\n" + CANTILEVER);
        assertRefused(run + " --out " + theirs.getParent(), home, "job.inp is not known");
    }

    @Test
    void theDecksOwnFolderMayTakeTheResults() {
        assertDone(run + " --out " + home);
        assertDone(run + " --out " + home);
        assertThat(deck).content().isEqualTo(CANTILEVER);
    }

    @Test
    void aJobWithIncludesIsAuditedAnywhereAndIsNoDeckForCheck() throws IOException {
        int material = CANTILEVER.indexOf("*MATERIAL");
        write(home.resolve("parts/mesh.inp"), CANTILEVER.substring(0, material).stripTrailing());
        write(home.resolve("parts/all.inp"), "*INCLUDE, INPUT=parts/mesh.inp\n" + CANTILEVER.substring(material));
        write(deck, "*INCLUDE, INPUT=parts/all.inp\n");
        assertDone(run);
        assertThat(Decks.text(out.resolve("job.dat")).lines())
                .containsExactlyElementsOf(CANTILEVER
                        .lines()
                        .filter(line -> !line.startsWith("**"))
                        .toList());
        assertThat(assertDone("check --format json " + home).json().get("decks"))
                .hasSize(1);
        JsonNode audit = assertDone(
                        "audit --format json " + Files.move(out, Decks.folder().resolve("moved")))
                .json();
        assertThat(audit.at("/audit/state").asText()).isEqualTo("completed");
        assertThat(audit.at("/decks/0/findings/0/rule").asText()).isEqualTo("shear-locking");
    }

    @Test
    void filesThatTheJobReadsAreProvidedAndOthersThatItWritesAreKept() {
        write(home.resolve("global.frd"), "global\n");
        write(out.resolve("job.rin"), "restart\n");
        write(out.resolve("job.eig"), "mine\n");
        write(
                deck,
                "*RESTART, READ\n" + CANTILEVER.replace("*STEP", "*SUBMODEL, TYPE=NODE, INPUT=global.frd\nTIP\n*STEP"));
        Folders.script(
                program, START + "cat \"$(sed -n 's/.*INPUT=//p' \"$2.inp\")\" \"$2.rin\" > \"$2.eig\"\n" + FINISH);
        assertDone(run + " --fail-on never");
        assertThat(out.resolve("job.eig.1")).hasContent("global\nrestart");
        assertThat(out.resolve("job.eig")).hasContent("mine");
        assertThat(out.resolve("job.rin")).hasContent("restart");
    }

    @Test
    void eachSolverRemovesTheOthersResults() throws IOException {
        assertDone("run " + deck);
        assertDone(run);
        assertThat(Folders.names(out)).noneMatch(name -> name.matches(".*\\.(vtu|pvd|frd|jsonl)"));
        assertDone("run " + deck);
        assertThat(Folders.names(out)).noneMatch(name -> name.matches(".*\\.(inp|sta|log)"));
    }

    @Test
    void aMissingCalculixCostsNoResults() throws IOException {
        assertDone(run);
        Map<Path, String> before = Folders.contents(home);
        Files.delete(program);
        assertThat(new Session().run(run).err()).contains("cannot start");
        assertThat(Folders.contents(home)).isEqualTo(before);
    }

    @ParameterizedTest
    @ValueSource(strings = {"job.out", "results"})
    void aJobOfTheFirstReleaseIsRunIntoAndIsNoDeckForCheck(String name) throws IOException {
        Path folder = Folders.copy(RELEASED, home.resolve(name));
        write(deck, "** changed\n" + CANTILEVER);
        assertThat(assertDone("check --format json " + home).json().get("decks"))
                .hasSize(1);
        assertDone(run + " --out " + folder);
        assertThat(folder.resolve("job.inp")).hasSameTextualContentAs(deck);
    }

    @Test
    void aDeckThatTheFirstReleaseSolvedInPlaceIsNoCopy() throws IOException {
        Path folder = Folders.copy(RELEASED, home.resolve("calculix"));
        Path page = folder.resolve("report.html");
        write(page, Decks.text(page).replace("\"file\":\"job.inp\"", "\"file\":\"calculix/job.inp\""));
        write(deck, "** another\n" + CANTILEVER);
        assertRefused(run + " --out " + folder, home, "job.inp is not known");
    }

    /** A run in another process, once its CalculiX has written a result and is waiting. */
    private Process waitingRun(Path pidFile) throws IOException, InterruptedException {
        Path slow = Folders.script(
                program.resolveSibling("slow"),
                "sleep 300 &\necho $! > '" + pidFile.toAbsolutePath() + "'\n: > \"$2.cvg\"\n" + START + "wait\n");
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-Xmx300m",
                        "-Dfemadvisor.cache=" + Decks.folder(),
                        "-Dfemadvisor.ccx=" + slow,
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "run",
                        deck.toString(),
                        "--solver=ccx")
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        while (!Files.exists(out.resolve("job.cvg"))
                || out.resolve("job.sta").toFile().length() == 0
                || out.resolve("job.dat").toFile().length() == 0) {
            assertThat(process.waitFor(50, TimeUnit.MILLISECONDS)).isFalse();
        }
        return process;
    }

    private static ProcessHandle solver(Path pidFile) {
        return ProcessHandle.of(Long.parseLong(Decks.text(pidFile).strip())).orElseThrow();
    }

    @Test
    void terminatingTheRunEndsCalculixAndKeepsItsResults() throws Exception {
        Path pidFile = program.resolveSibling("pid");
        Process process = waitingRun(pidFile);
        ProcessHandle solver = solver(pidFile);
        try {
            process.destroy();
            assertThat(process.waitFor()).isEqualTo(143);
            // A process that has ended has no command, even while no parent has collected it.
            assertThat(solver.info().command()).isEmpty();
            assertThat(Folders.names(out))
                    .containsExactly(".fem-advisor-files", "job.cvg", "job.dat", "job.inp", "job.log", "job.sta");
        } finally {
            solver.destroyForcibly();
        }
    }

    @Test
    void aRunKeepsOthersOutUntilItIsKilledAndThenKeepsItsResults() throws Exception {
        assertDone("run " + deck);
        Path pidFile = program.resolveSibling("pid");
        Process process = waitingRun(pidFile);
        try {
            assertThat(new Session().run(run).err()).contains("another run is writing");
            process.destroyForcibly().waitFor();
            assertThat(Folders.names(out)).contains("job.dat", "job.sta").doesNotContain("report.html", "job-0001.vtu");
            assertThat(assertDone("check --format json " + home).json().get("decks"))
                    .hasSize(1);
            assertDone(run);
            assertThat(Folders.names(out)).noneMatch(name -> name.contains("scratch"));
        } finally {
            process.destroyForcibly();
            solver(pidFile).destroyForcibly();
        }
    }

    /** The script goes on only when its table has arrived in the output folder. */
    @Test
    void theTableIsCopiedOutAndShownWhileTheJobRuns() {
        Folders.script(program, START + "until [ -s ../job.sta ]; do sleep 0.1; done\n" + FINISH);
        List<String> progress = new ArrayList<>();
        RunOptions options = RunOptions.DEFAULT
                .withProbes(ProbeLevel.NONE)
                .withMonitor(new ProgressMonitor(progress::add, () -> false));
        assertThat(Decks.ADVISOR
                        .runCalculix(deck, Options.DEFAULT, options, null)
                        .run()
                        .completed())
                .isTrue();
        assertThat(progress).contains("CalculiX: step 1, increment 1, step time 1");
    }
}

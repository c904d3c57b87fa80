package org.femadvisor.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.femadvisor.shell.Folders.CANTILEVER;
import static org.femadvisor.shell.Folders.addNote;
import static org.femadvisor.shell.Folders.assertDone;
import static org.femadvisor.shell.Folders.assertRefused;
import static org.femadvisor.shell.Folders.write;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.femadvisor.Decks;
import org.femadvisor.advisor.DeckReport;
import org.femadvisor.advisor.Options;
import org.femadvisor.advisor.ProbeLevel;
import org.femadvisor.advisor.ProgressMonitor;
import org.femadvisor.advisor.RunOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** We replace only files that we wrote and that nobody has changed since. */
class OwnFilesTest {
    private static final Path RELEASED = Path.of("src/test/resources/release-0.1.0/core");
    private static final String HEAVIER = CANTILEVER.replace("210000", "200000");

    private final Path deck = Decks.write(CANTILEVER);
    private final Path home = deck.getParent();
    private final Path out = home.resolve("job.out");
    private final Path fixed = home.resolve("job.fixed.inp");
    private final String run = "run --probes none " + deck;
    private final String fix = "fix --probes none " + deck;

    private static RunOptions watched(Runnable whileSolving) {
        return new RunOptions(
                null,
                true,
                List.of(),
                ProbeLevel.NONE,
                new ProgressMonitor(
                        line -> {
                            if (line.equals("solving")) {
                                whileSolving.run();
                            }
                        },
                        () -> false));
    }

    @ParameterizedTest
    @ValueSource(strings = {"report.html", "journal.jsonl", "job.dat", "job.frd", "job.pvd", "job-0007.vtu"})
    void aUsersFileInTheWayStopsTheRun(String name) throws IOException {
        write(out.resolve(name), "mine\n");
        assertRefused(run, home, name + " is not known");
    }

    @ParameterizedTest
    @ValueSource(strings = {"report.html", "journal.jsonl", "job.dat", "job.frd", "job.pvd", "job-0001.vtu"})
    void anEditedResultStopsTheRunUntilItIsMoved(String name) throws IOException {
        assertDone(run);
        Path file = out.resolve(name);
        Files.writeString(file, Decks.text(file).replaceFirst("(?s)(.*)1", "$12"));
        assertRefused(run, home, name + " has been changed");
        Files.move(file, out.resolve("kept"));
        assertDone(run);
        assertThat(out.resolve("kept")).exists();
    }

    @Test
    void theRefusalComesBeforeTheSolve() throws IOException {
        List<String> solves = new ArrayList<>();
        RunOptions counted = watched(() -> solves.add("solve"));
        write(out.resolve("report.html"), "mine");
        assertDone(fix);
        addNote(fixed);
        assertThat(Decks.ADVISOR.run(deck, Options.DEFAULT, counted).refusal()).contains("report.html");
        assertThat(Decks.ADVISOR
                        .fix(deck, Options.DEFAULT, counted, null, false)
                        .result()
                        .refusal())
                .contains("has been changed");
        assertThat(solves).isEmpty();
    }

    @Test
    void aFolderIsStillOursWhenItIsMovedOrCopied() throws IOException {
        assertDone(run);
        Path copy = Folders.copy(out, home.resolve("copy"));
        Path bare = Folders.copy(out, home.resolve("bare"));
        Files.delete(bare.resolve(".fem-advisor-files"));
        Path moved = Files.move(out, home.resolve("moved"));
        String before = Decks.text(moved.resolve("job.dat"));
        write(deck, HEAVIER);
        for (Path folder : List.of(copy, bare, moved)) {
            assertDone(run + " --out " + folder);
            assertThat(folder.resolve("job.dat")).content().isNotEqualTo(before);
        }
        assertThat(Folders.names(copy)).doesNotContain(".fem-advisor-replaced");
    }

    @Test
    void decksThatShareAFolderKeepEachOthersResults() throws IOException {
        Path other = write(home.resolve("job-0001.inp"), HEAVIER);
        assertDone(run);
        assertDone("run " + other + " --out " + out);
        addNote(out.resolve("job-0001.dat"));
        assertDone(run);
        assertThat(Folders.names(out)).contains("job.dat", "job-0001.vtu", "job-0001.dat", "job-0001-0001.vtu");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aLinkToTheFolderIsFollowedAndALinkInItIsNot() throws IOException {
        Path link = Files.createSymbolicLink(
                home.resolve("link"), Files.createDirectory(out).getFileName());
        assertDone(run + " --out " + link);
        assertDone(run);
        Files.move(out.resolve("job.dat"), home.resolve("archived.dat"));
        Files.createSymbolicLink(out.resolve("job.dat"), Path.of("../archived.dat"));
        assertRefused(run, home, "symbolic link");
        Files.createSymbolicLink(fixed, Path.of("nowhere.inp"));
        assertRefused(fix, home, "symbolic link");
    }

    @Test
    void aRunThroughTheApiLeavesNothingOfTheOneBefore() throws IOException {
        write(deck, Decks.text(Path.of("examples/nonlinear/two-bar-truss.inp")));
        assertDone(run);
        assertThat(out.resolve("job-0002.vtu")).exists();
        write(deck, CANTILEVER);
        Decks.ADVISOR.run(deck, Options.DEFAULT, RunOptions.DEFAULT);
        assertThat(Folders.names(out))
                .containsExactly(
                        ".fem-advisor-files", "job-0001.vtu", "job.dat", "job.frd", "job.pvd", "journal.jsonl");
    }

    @Test
    void aDeclinedRunKeepsTheEarlierResultsAndSaysSo() throws IOException {
        assertDone(run);
        String results = Decks.text(out.resolve("job.dat"));
        write(deck, Decks.text(Path.of("knowledge-base/supports/rigid-body-motion/wrong.inp")));
        Session.Result declined = new Session().run(run + " --format json");
        assertThat(declined.code()).isEqualTo(Exit.FINDINGS);
        assertThat(declined.err()).contains("are from an earlier run");
        assertThat(declined.deck().get("earlierResults").asText()).endsWith("job.out");
        assertThat(out.resolve("job.dat")).content().isEqualTo(results);
        assertThat(out.resolve("report.html")).content().contains("from an earlier run", "rigid-body-motion");
        write(deck, "");
        assertThat(Decks.ADVISOR.run(deck, Options.DEFAULT, RunOptions.DEFAULT).earlierResults())
                .isEqualTo(out);
        assertThat(out.resolve("report.html")).doesNotExist();
    }

    @Test
    void aSecondRunIntoTheFolderIsRefusedAndAFixIsNot() {
        List<Session.Result> meanwhile = new ArrayList<>();
        DeckReport first = Decks.ADVISOR.run(deck, Options.DEFAULT, watched(() -> {
            meanwhile.add(new Session().run(run));
            meanwhile.add(new Session().run(fix + " --out " + out.resolve("copy.inp")));
        }));
        assertThat(meanwhile).map(Session.Result::code).containsExactly(Exit.REFUSED, Exit.DONE);
        assertThat(meanwhile.get(0).err()).contains("another run is writing");
        assertThat(first.run().completed()).isTrue();
        assertDone(run);
    }

    @Test
    void fixReplacesItsOwnCopyOnly() throws IOException {
        write(fixed, "** mine\n");
        assertRefused(fix, home, "job.fixed.inp is not known");
        Files.delete(fixed);
        assertDone(fix);
        write(deck, HEAVIER);
        assertDone(fix);
        assertThat(fixed).content().contains("200000", "C3D8I");
        addNote(fixed);
        assertRefused(fix, home, "has been changed");
        assertRefused(run + " --fix", home, "has been changed");
    }

    @Test
    void anEditedCopyOfAnIncludeKeepsAllCopiesAsTheyAre() throws IOException {
        Path mesh = write(home.resolve("mesh.inp"), CANTILEVER);
        write(deck, "*INCLUDE, INPUT=mesh.inp\n");
        assertDone(fix);
        addNote(home.resolve("job.fixed.mesh.inp"));
        write(mesh, HEAVIER);
        write(deck, "** new\n*INCLUDE, INPUT=mesh.inp\n");
        assertRefused(fix, home, "job.fixed.mesh.inp has been changed");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aCopyBehindALinkStillFindsItsIncludes() throws IOException {
        write(home.resolve("note.inp"), "** nothing\n");
        write(deck, CANTILEVER + "*INCLUDE, INPUT=note.inp\n");
        Path link =
                Files.createSymbolicLink(home.resolve("link"), Decks.folder().toAbsolutePath());
        assertDone(fix + " --out " + link.resolve("copy.inp"));
        assertThat(link.resolve(Decks.text(link.resolve("copy.inp"))
                        .replaceFirst("(?s).*INPUT=", "")
                        .strip()))
                .exists();
    }

    @Test
    void aCopyWithoutARecordIsOursIfItIsWhatWeWouldWrite() {
        write(fixed, CANTILEVER.replace("C3D8", "C3D8I"));
        assertDone(fix);
        write(deck, HEAVIER);
        assertDone(fix);
        assertThat(fixed).content().contains("200000");
    }

    @ParameterizedTest
    @ValueSource(strings = {"check", "audit", "audit --format sarif"})
    void aPageReplacesOnlyAnUnchangedPage(String name) throws IOException {
        assertDone(run);
        Path page = write(home.resolve("page.html"), "<html>mine</html>");
        String command = name + " " + deck + " --report " + page;
        assertRefused(command, home, "page.html is not known");
        Files.delete(page);
        assertDone(command);
        assertDone(command);
        Files.writeString(page, Decks.text(page).replace("BEAM", "MY BEAM"));
        assertRefused(command, home, "has been changed");
    }

    @Test
    void theBenchmarkLeavesAUsersFilesAlone() throws IOException {
        write(out.resolve("plastic.inp"), CANTILEVER);
        write(out.resolve("plastic.json"), "{}");
        assertRefused("benchmark plastic --out " + out, home, "plastic.inp is not known");
        write(home.resolve("plastic.dat"), "mine");
        assertRefused("benchmark plastic --out " + home, home, "plastic.dat is not known");
    }

    @Test
    void aFolderOfTheFirstReleaseIsRunIntoAndItsFilesAreKept() throws IOException {
        Map<Path, String> released = Folders.contents(Folders.copy(RELEASED, out));
        write(deck, HEAVIER);
        assertDone(run);
        assertThat(Folders.contents(out.resolve(".fem-advisor-replaced")).values())
                .containsExactlyInAnyOrderElementsOf(released.values());
    }

    @Test
    void theFirstReleaseMayHaveRunInBetween() throws IOException {
        assertDone(run);
        for (String name : Folders.names(RELEASED)) {
            Files.write(out.resolve(name), Files.readAllBytes(RELEASED.resolve(name)));
        }
        assertDone(run);
    }

    @ParameterizedTest
    @ValueSource(strings = {"report.html", "journal.jsonl", "job.dat", "job.frd", "job.pvd", "job-0001.vtu"})
    void aNoteInAFileOfTheFirstReleaseIsNoticed(String name) throws IOException {
        addNote(Folders.copy(RELEASED, out).resolve(name));
        assertRefused(run, home, name);
    }

    @Test
    void aFileOfTheFirstReleaseThatIsYoungerThanItsRunIsNotReplaced() throws IOException {
        Files.setLastModifiedTime(
                Folders.copy(RELEASED, out).resolve("job.dat"),
                FileTime.from(Instant.now().plusSeconds(3600)));
        assertRefused(run, home, "job.dat");
    }

    @Test
    void aPageOfTheFirstReleaseIsReplacedAndKept() throws IOException {
        Path page = Files.copy(RELEASED.resolve("report.html"), home.resolve("page.html"));
        assertDone("check " + deck + " --report " + page);
        assertThat(home.resolve(".fem-advisor-replaced/page.html.old"))
                .hasSameBinaryContentAs(RELEASED.resolve("report.html"));
    }
}

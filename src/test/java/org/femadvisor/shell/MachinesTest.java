package org.femadvisor.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.femadvisor.shell.Folders.CANTILEVER;
import static org.femadvisor.shell.Folders.write;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import org.femadvisor.Decks;
import org.femadvisor.Spawned;
import org.femadvisor.report.Screen;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Small heaps, full disks and plain locales. */
class MachinesTest {
    private final Path deck = Decks.write(CANTILEVER);
    private final Path home = deck.getParent();

    /** Runs a script beside {@code job.inp} and an installation in {@code tool}, whose jar leads to the tests' classes. */
    private Spawned launch(String commands) throws IOException, InterruptedException {
        Path launcher = write(home.resolve("tool/fem-advisor"), Decks.text(Path.of("fem-advisor")));
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        manifest.getMainAttributes().put(Attributes.Name.MAIN_CLASS, Main.class.getName());
        manifest.getMainAttributes()
                .put(
                        Attributes.Name.CLASS_PATH,
                        Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
                                .map(entry -> Path.of(entry).toUri().toString())
                                .collect(Collectors.joining(" ")));
        new JarOutputStream(Files.newOutputStream(launcher.resolveSibling("fem-advisor.jar")), manifest).close();
        ProcessBuilder builder = new ProcessBuilder("sh", "-ec", commands)
                .directory(home.toFile())
                .redirectErrorStream(true);
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment()
                .put("XDG_CACHE_HOME", home.toAbsolutePath().resolve("cache").toString());
        builder.environment().put("FEM_ADVISOR_JAVA_OPTS", "-XX:TieredStopAtLevel=1");
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Spawned(process.waitFor(), output);
    }

    @ParameterizedTest
    @DisabledOnOs(OS.WINDOWS)
    @ValueSource(strings = {"-Xmx400m", "-Xmx100m", "-XX:+UseG1GC"})
    void theLauncherGivesWayToTheUsersOptions(String options) throws Exception {
        Spawned run = launch("JAVA_TOOL_OPTIONS=" + options + " sh tool/fem-advisor run job.inp --probes none");
        assertThat(run.output()).contains("job.out");
        assertThat(run.code()).isZero();
    }

    /** To the JVM, MaxRAM is the same as a container's limit. */
    @Test
    @DisabledOnOs(OS.WINDOWS)
    void theHeapLeavesRoomInASmallContainer() throws Exception {
        Spawned run = launch("JAVA_TOOL_OPTIONS='-XX:MaxRAM=512m -XX:+PrintFlagsFinal' sh tool/fem-advisor run --help");
        long heap = Long.parseLong(run.output().replaceFirst("(?s).* MaxHeapSize += (\\d+).*", "$1"));
        assertThat(heap >> 20).isBetween(256L, 512L - 190);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aJavaThatDoesNotStartIsNoFinding() throws Exception {
        Spawned run = launch("JAVA_TOOL_OPTIONS=-Xnonsense sh tool/fem-advisor check job.inp");
        assertThat(run.output()).contains("Java does not start");
        assertThat(run.code()).isEqualTo(Exit.REFUSED);
    }

    /** The script makes and removes the folder, since this JVM may itself be unable to name it. */
    @Test
    @DisabledOnOs(OS.WINDOWS)
    void pathsBeyondAsciiWorkInThePlainLocale() throws Exception {
        Spawned run = launch("""
                town=$(printf 'Plze\\305\\210')
                trap "rm -r '$PWD'/Plze*" EXIT
                mkdir "$town" && mv tool "$town" && mv job.inp "$town/$town.inp" && cd "$town"
                LC_ALL=C sh "$PWD/tool/fem-advisor" run "$town.inp" --probes none
                test -s "$town.out/$town.dat"
                """);
        assertThat(run.output()).contains("Plze\u0148.out");
        assertThat(run.code()).isZero();
    }

    @Test
    void aReportThatCannotBeWrittenIsAFailure() {
        OutputStream full = new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                throw new IOException("No space left on device");
            }
        };
        StringWriter err = new StringWriter();
        ShellContext context = new ShellContext(
                new PrintWriter(new PrintStream(full), false, StandardCharsets.UTF_8),
                new PrintWriter(err),
                Screen.PIPE);
        assertThat(new Dispatcher(context).execute(List.of("check", deck.toString())))
                .isEqualTo(Exit.REFUSED);
        assertThat(err.toString()).contains("cannot write to standard output");
    }

    @Test
    void aDeckThatExhaustsTheMemoryCostsOnlyItsOwnReport() throws Exception {
        write(home.resolve("huge.inp"), "*NODE\n" + "1,0,0,0\n".repeat(4_000_000));
        write(home.resolve("other.inp"), CANTILEVER);
        Spawned run = Spawned.of("-Xmx100m", Main.class.getName(), "check", home.toString());
        Files.delete(home.resolve("huge.inp"));
        assertThat(run.output())
                .contains("huge.inp: out of memory", "job.inp (CalculiX", "other.inp (CalculiX")
                .doesNotContain("\tat ");
        assertThat(run.code()).isEqualTo(Exit.REFUSED);
    }

    @Test
    void anInternalErrorOrAnEmptyFolderCostsOnlyItsOwnReport() throws IOException {
        write(home.resolve("other.inp"), CANTILEVER.replace("BEAM", "FAILING"));
        Path rules = write(Decks.folder().resolve("fails.drl"), """
                package own;
                import org.femadvisor.advisor.fact.*;
                rule "fails"
                when
                    $region : Region(name == "FAILING")
                then
                    if ($region.sectioned()) { throw new StackOverflowError($region.name()); }
                end
                """).getParent();
        Session.Result result = new Session().run("check " + home + " " + rules + " --format json --rules " + rules);
        assertThat(result.json().get("decks")).hasSize(3);
        assertThat(result.deck().at("/findings/0/rule").asText()).isEqualTo("shear-locking");
        assertThat(result.json().at("/decks/1/error").asText()).contains("internal error", "FAILING");
        assertThat(result.err()).contains("other.inp: internal error");
        assertThat(result.json().at("/decks/2/error").asText()).contains("holds no .inp file");
        assertThat(result.code()).isEqualTo(Exit.REFUSED);
    }
}

package org.femadvisor.benchmark;

import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.femadvisor.advisor.calculix.CalculixRun;
import org.femadvisor.format.YamlValue;
import org.femadvisor.format.log.DatFile;
import org.femadvisor.format.output.OutputFolder;
import org.femadvisor.format.output.RunFolder;
import org.femadvisor.format.output.ScratchFolder;

/** Runs this program and CalculiX in turn on generated models, and compares their time, memory and answers. */
public final class Benchmark {
    public static final String HEADER =
            "| Model | Unknowns | CalculiX | `--probes none` | Speed-up | Default probes | Answers differ by |\n| --- | --- | --- | --- | --- | --- | --- |\n";

    private static final double AGREEMENT = 0.02;

    /** One line of the table, and whether the answers agree. */
    public record Row(String text, boolean agrees) {}

    private final BenchmarkModel model;
    private final String name;
    private final OutputFolder folder;

    private Benchmark(BenchmarkModel model, OutputFolder folder) {
        this.model = model;
        name = model.name();
        this.folder = folder;
    }

    public static Row run(BenchmarkModel model, Path path) {
        try (OutputFolder folder = OutputFolder.open(path, "benchmark " + model.name(), List.of())) {
            try {
                Benchmark benchmark = new Benchmark(model, folder);
                return benchmark.measure(benchmark.generate());
            } catch (IOException e) {
                throw folder.failure(e);
            }
        }
    }

    /** Puts the model in the folder, in place of an earlier benchmark's files. Returns the names of its decks. */
    private List<String> generate() throws IOException {
        try (ScratchFolder scratch = folder.scratch()) {
            scratch.write(name + ".inp", model.generator().deck(scratch).getBytes(StandardCharsets.UTF_8));
            List<String> generated = scratch.files().stream()
                    .map(file -> file.getFileName().toString())
                    .toList();
            Set<String> files = new HashSet<>(generated);
            files.add(name + ".json");
            RunFolder.CALCULIX_ENDINGS.forEach(ending -> files.add(name + "." + ending));
            // Release 0.1.0 kept no ledger. Its folder shows by the very same deck with a report beside it.
            Path deck = folder.path().resolve(name + ".inp");
            boolean released = !folder.knowsJob()
                    && Files.isRegularFile(deck)
                    && Files.exists(folder.path().resolve(name + ".json"))
                    && Files.mismatch(deck, scratch.path().resolve(name + ".inp")) < 0;
            folder.reserve(files::contains, released ? files : Set.of());
            folder.clear();
            receive(scratch, List.of());
            return generated.stream().filter(file -> file.endsWith(".inp")).toList();
        }
    }

    private void receive(ScratchFolder scratch, List<String> except) throws IOException {
        for (Path file : scratch.files()) {
            if (!except.contains(file.getFileName().toString())) {
                folder.receive(file, file.getFileName().toString());
            }
        }
    }

    private Row measure(List<String> decks) throws IOException {
        Path path = folder.path();
        if (model.task() == BenchmarkModel.Task.CHECK) {
            return new Row("| " + name + " | | | " + own("check") + " | | | |\n", true);
        }
        ProcessCost probed = model.task() == BenchmarkModel.Task.COMPARE ? own("run", "--probes", "auto") : null;
        ProcessCost bare = own("run", "--probes", "none");
        YamlValue run =
                YamlValue.parse(name, report()).get("decks").items().get(0).get("run");
        String start = String.format(
                Locale.ROOT, "| %s | %,d", name, (long) run.get("unknowns").number());
        if (probed == null) {
            return new Row(start + " | | " + bare + " | | | |\n", true);
        }
        ProcessCost peer = calculix(decks);
        double deviation = DatFile.read(path.resolve(name + ".out").resolve(name + ".dat"))
                .deviationFrom(DatFile.read(path.resolve(name + ".dat")));
        return new Row(
                String.format(
                        Locale.ROOT,
                        "%s | %s | %s | %.1f | %s | %.2f%% |\n",
                        start,
                        peer,
                        bare,
                        peer.seconds() / bare.seconds(),
                        probed,
                        100 * deviation),
                deviation <= AGREEMENT);
    }

    /** A JVM that finds options in its environment says so before the report. */
    private String report() throws IOException {
        String output = Files.readString(folder.path().resolve(name + ".json"));
        return output.substring(Math.max(0, output.indexOf("{" + System.lineSeparator())));
    }

    private ProcessCost calculix(List<String> decks) throws IOException {
        try (ScratchFolder scratch = folder.scratch()) {
            for (String deck : decks) {
                scratch.link(folder.path().resolve(deck), deck);
            }
            ProcessCost timed = ProcessCost.run(
                    List.of(CalculixRun.program(), name), scratch.path(), scratch, name + ".log", CalculixRun.WAY_OUT);
            receive(
                    scratch,
                    Stream.concat(decks.stream(), Stream.of("spooles.out")).toList());
            return timed;
        }
    }

    /** A new process with this one's options. */
    private ProcessCost own(String... words) throws IOException {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .filter(option -> !option.startsWith("-Dfemadvisor.progress"))
                .forEach(command::add);
        command.addAll(List.of("-cp", absoluteClassPath(), "org.femadvisor.shell.Main"));
        command.addAll(List.of(words));
        command.addAll(List.of(name + ".inp", "--format", "json"));
        try (ScratchFolder scratch = folder.scratch()) {
            ProcessCost timed =
                    ProcessCost.run(command, folder.path(), scratch, name + ".json", "Check the Java installation.");
            receive(scratch, List.of());
            return timed;
        }
    }

    /** The new process has another working folder. */
    private static String absoluteClassPath() {
        return Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .map(entry -> new File(entry).getAbsolutePath())
                .collect(Collectors.joining(File.pathSeparator));
    }
}

package org.femadvisor.benchmark;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.femadvisor.advisor.CcxRun;
import org.femadvisor.format.Refusal;
import org.femadvisor.format.YamlValue;
import org.femadvisor.format.log.DatFile;

/** Runs this program and CalculiX in turn on generated models, and compares their time, memory and answers. */
public final class Benchmark {
    public static final String HEADER =
            "| Model | Unknowns | CalculiX | `--probes none` | Speed-up | Default probes | Answers differ by |\n| --- | --- | --- | --- | --- | --- | --- |\n";

    private static final double AGREEMENT = 0.02;

    /** One line of the table, and whether the answers agree. */
    public record Row(String text, boolean agrees) {}

    private Benchmark() {}

    public static Row run(String name, Path folder) {
        try {
            Files.createDirectories(folder);
            Path deck = folder.resolve(name + ".inp");

            if (Files.exists(deck) && !Files.exists(folder.resolve(name + ".json"))) {
                throw new Refusal(deck + " is not the benchmark's own. Choose another folder with --out.");
            }
            Files.writeString(folder.resolve(name + ".json"), "");
            Files.writeString(deck, Models.deck(name, folder));
            if (name.startsWith("check")) {
                return new Row("| " + name + " | | | " + own(name, folder, "check") + " | | | |\n", true);
            }
            Timed probed = Models.COMPARED.contains(name) ? own(name, folder, "run", "--probes", "auto") : null;
            Timed bare = own(name, folder, "run", "--probes", "none");
            String start = "| " + name + " | "
                    + String.format(Locale.ROOT, "%,d", (long)
                            YamlValue.parse(name, Files.readString(folder.resolve(name + ".json")))
                                    .get("decks")
                                    .items()
                                    .get(0)
                                    .get("run")
                                    .get("unknowns")
                                    .number());
            if (probed == null) {
                return new Row(start + " | | " + bare + " | | | |\n", true);
            }
            Timed peer = Timed.run(
                    List.of(CcxRun.program(), name),
                    folder,
                    name + ".log",
                    "Install CalculiX, or set FEM_ADVISOR_CCX to its program.");
            double deviation = DatFile.read(folder.resolve(name + ".out").resolve(name + ".dat"))
                    .deviationFrom(DatFile.read(folder.resolve(name + ".dat")));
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
        } catch (IOException e) {
            throw Refusal.of("cannot write to", folder, e, "Choose another folder with --out.");
        }
    }

    /** A new process with this one's options. */
    private static Timed own(String name, Path folder, String... verb) {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .filter(option -> !option.startsWith("-Dfemadvisor.progress"))
                .forEach(command::add);
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), "org.femadvisor.shell.Main"));
        command.addAll(List.of(verb));
        command.addAll(List.of(name + ".inp", "--format", "json"));
        return Timed.run(command, folder, name + ".json", "Check the Java installation.");
    }
}

package org.femadvisor.advisor.calculix;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.femadvisor.advisor.ProgressMonitor;
import org.femadvisor.advisor.fact.Words;
import org.femadvisor.format.Refusal;
import org.femadvisor.format.inp.syntax.Deck;
import org.femadvisor.format.inp.syntax.SourceFile;
import org.femadvisor.format.log.JobFiles;
import org.femadvisor.format.log.StatusTable;
import org.femadvisor.format.output.ChildProcess;
import org.femadvisor.format.output.FileFollower;
import org.femadvisor.format.output.OutputFolder;
import org.femadvisor.format.output.RunFolder;
import org.femadvisor.format.output.ScratchFolder;

/**
 * Runs the installed CalculiX on a deck. CalculiX cuts a job's path at the first blank, deletes files named like the job
 * and writes others to its working folder. So it works in a scratch folder, and we bring its results out.
 */
public final class CalculixRun {
    public static final String WAY_OUT = "Install CalculiX, or set FEM_ADVISOR_CCX to its program.";

    private static final long POLL_MILLISECONDS = 300;

    private final RunFolder results;
    private final CalculixDeck deck;
    private final String jobName;
    private final Map<String, Path> inherited = new LinkedHashMap<>();
    private final List<Path> inputs = new ArrayList<>();
    private final boolean copied;

    public CalculixRun(Deck source, RunFolder results) {
        this.results = results;
        deck = new CalculixDeck(source);
        jobName = results.name().matches("\\w[\\w-]{0,59}") ? results.name() : "job";
        for (String ending : deck.inherited()) {
            String name = results.name() + "." + ending;
            Stream.of(results.path().resolve(name), source.path().resolveSibling(name))
                    .filter(Files::isRegularFile)
                    .findFirst()
                    .ifPresent(file -> inherited.put(jobName + "." + ending, file));
        }
        source.files().stream().map(SourceFile::path).forEach(inputs::add);
        inputs.addAll(deck.linked().keySet());
        inputs.addAll(inherited.values());
        Path copy = results.path().resolve(results.name() + ".inp");
        try {
            boolean inPlace = Files.exists(copy) && Files.isSameFile(copy, source.path());
            copied = !inPlace && !results.holdsUsersCopy(deck.copy(), inputs);
        } catch (IOException e) {
            throw Refusal.of("cannot read", results.path(), e, "Choose another folder with --out.");
        }
    }

    /** CalculiX's program, by a path that also holds in another working folder. */
    public static String program() {
        String chosen = Optional.ofNullable(System.getenv("FEM_ADVISOR_CCX"))
                .filter(value -> !value.isEmpty())
                .orElse(System.getProperty("femadvisor.ccx", ""));
        String name = chosen.isEmpty() ? "ccx" : chosen;
        try {
            if (Path.of(name).getParent() != null) {
                return Path.of(name).toAbsolutePath().toString();
            }
            Stream<String> searchPath = Arrays.stream(
                    Objects.requireNonNullElse(System.getenv("PATH"), "").split(File.pathSeparator, -1));
            return Stream.concat(searchPath, chosen.isEmpty() ? Stream.empty() : Stream.of("."))
                    .map(folder -> Path.of(folder, name).toAbsolutePath())
                    .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
                    .findFirst()
                    .map(Path::toString)
                    .orElse(name);
        } catch (InvalidPathException e) {
            return name;
        }
    }

    /** Locks the output folder, or refuses. */
    public OutputFolder reserve() {
        return results.reserveForCalculix(inputs, copied);
    }

    public JobFiles solve(OutputFolder folder, ProgressMonitor monitor) {
        JobFiles job = new JobFiles(results.path(), results.name());
        try (ChildProcess calculix = new ChildProcess();
                ScratchFolder scratch = folder.scratch()) {
            provide(scratch);
            calculix.start(
                    List.of(program(), "-i", jobName),
                    scratch.path(),
                    scratch.path().resolve(jobName + ".log"),
                    WAY_OUT);
            // The earlier results go only now, so that a missing CalculiX does not cost them.
            folder.clear();
            if (copied) {
                folder.write(results.name() + ".inp", out -> out.write(deck.copy()));
            }
            try (FileFollower follower = new FileFollower(folder)) {
                RunFolder.CALCULIX_ENDINGS.forEach(ending ->
                        follower.add(scratch.path().resolve(jobName + "." + ending), results.name() + "." + ending));
                follow(calculix, follower, job, monitor);
            } finally {
                calculix.stop();
            }
            collect(scratch, folder);
            return job;
        } catch (IOException e) {
            throw folder.failure(e);
        } finally {
            monitor.show("");
        }
    }

    private void provide(ScratchFolder scratch) throws IOException {
        scratch.write(jobName + ".inp", deck.job());
        for (Map.Entry<Path, String> file : deck.linked().entrySet()) {
            scratch.link(file.getKey(), file.getValue());
        }
        for (Map.Entry<String, Path> file : inherited.entrySet()) {
            scratch.copy(file.getValue(), file.getKey());
        }
    }

    private static void follow(ChildProcess calculix, FileFollower follower, JobFiles job, ProgressMonitor monitor)
            throws IOException {
        try {
            while (!calculix.endsWithin(POLL_MILLISECONDS) && !monitor.isCancelled()) {
                follower.update();
                monitor.show("CalculiX: "
                        + StatusTable.of(job).stream()
                                .reduce((earlier, later) -> later)
                                .map(row -> "step " + row.step() + ", increment " + row.increment() + ", step time "
                                        + Words.number(row.time()))
                                .orElse("solving"));
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void collect(ScratchFolder scratch, OutputFolder folder) throws IOException {
        for (Path file : scratch.files()) {
            String name = file.getFileName().toString();
            boolean provided = name.equals(jobName + ".inp")
                    || deck.linked().containsValue(name)
                    || (inherited.containsKey(name) && Files.mismatch(file, inherited.get(name)) < 0);
            // The linear solver's own log says nothing about the model.
            if (!provided && !name.equals("spooles.out")) {
                boolean namedLikeJob = name.startsWith(jobName + ".") || name.startsWith(jobName + "_");
                folder.receive(file, namedLikeJob ? results.name() + name.substring(jobName.length()) : name);
            }
        }
    }
}

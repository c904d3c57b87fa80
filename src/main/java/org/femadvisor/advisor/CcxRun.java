package org.femadvisor.advisor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.femadvisor.advisor.fact.Words;
import org.femadvisor.advisor.steering.Journal;
import org.femadvisor.advisor.steering.Watch;
import org.femadvisor.format.Refusal;
import org.femadvisor.format.inp.Deck;
import org.femadvisor.format.log.JobFiles;
import org.femadvisor.format.log.StatusTable;

/** Runs the installed CalculiX on a deck, with its files in a folder of their own. */
public final class CcxRun {
    private CcxRun() {}

    public static String program() {
        return Objects.requireNonNullElse(
                System.getenv("FEM_ADVISOR_CCX"), System.getProperty("femadvisor.ccx", "ccx"));
    }

    static JobFiles solve(Deck deck, Path folder, Watch watch) {
        String program = program();
        // CalculiX looks for includes from its working folder, and writes its results beside the job's deck.
        Path home = Objects.requireNonNull(deck.path().toAbsolutePath().getParent());
        JobFiles job = new JobFiles(folder, deck.name());
        Path litter = home.resolve("spooles.out");
        boolean hadLitter = Files.exists(litter);
        try {
            prepare(deck, job);
            ProcessBuilder builder = new ProcessBuilder(
                            program,
                            "-i",
                            home.toRealPath()
                                    .relativize(folder.toRealPath())
                                    .resolve(job.name())
                                    .toString())
                    .directory(home.toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(job.file("log").toFile());
            builder.environment()
                    .putIfAbsent(
                            "OMP_NUM_THREADS",
                            Integer.toString(Runtime.getRuntime().availableProcessors()));
            follow(start(builder, program), job, watch);
            if (!hadLitter) {
                Files.deleteIfExists(litter);
            }
            return job;
        } catch (IOException e) {
            throw Refusal.of("cannot write to", folder, e, "Choose another folder with --out.");
        } finally {
            watch.progress().accept("");
        }
    }

    private static void prepare(Deck deck, JobFiles job) throws IOException {
        Files.createDirectories(job.folder());
        List<Path> outputs = Stream.of("sta", "cvg", "dat", "frd", "log", "12d")
                .map(job::file)
                .collect(Collectors.toCollection(ArrayList::new));
        boolean inPlace = Files.exists(job.file("inp")) && Files.isSameFile(job.file("inp"), deck.path());
        if (!inPlace) {
            outputs.add(job.file("inp"));
        }
        for (Path output : outputs) {
            if (deck.contains(output)) {
                throw new Refusal(
                        "the results would overwrite the input " + output + ". Choose another folder with --out.");
            }
        }
        byte[] bytes = deck.files().get(0).bytes();
        if (!inPlace
                && Files.exists(job.file("inp"))
                && !Files.exists(job.file("log"))
                && !Arrays.equals(bytes, Files.readAllBytes(job.file("inp")))) {
            throw new Refusal(job.file("inp")
                    + " is another deck, which the job would overwrite. Choose another folder with --out.");
        }
        for (Path output : outputs) {
            Files.deleteIfExists(output);
        }
        Files.deleteIfExists(job.folder().resolve(Journal.FILE_NAME));
        if (!inPlace) {
            Files.write(job.file("inp"), bytes);
        }
    }

    private static Process start(ProcessBuilder builder, String program) {
        try {
            return builder.start();
        } catch (IOException e) {
            throw new Refusal(
                    "cannot start " + program + ". Install CalculiX, or set FEM_ADVISOR_CCX to its program.", e);
        }
    }

    private static void follow(Process process, JobFiles job, Watch watch) {
        try {
            while (!process.waitFor(300, TimeUnit.MILLISECONDS)
                    && !watch.cancelled().getAsBoolean()) {
                watch.progress()
                        .accept("CalculiX: "
                                + StatusTable.of(job).stream()
                                        .reduce((earlier, later) -> later)
                                        .map(row -> "step " + row.step() + ", increment " + row.increment()
                                                + ", step time " + Words.number(row.time()))
                                        .orElse("solving"));
            }
            process.destroy();
            process.waitFor();
        } catch (InterruptedException e) {
            process.destroyForcibly();
            Thread.currentThread().interrupt();
        }
    }
}

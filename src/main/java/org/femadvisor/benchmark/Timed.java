package org.femadvisor.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import org.femadvisor.format.Refusal;

/**
 * What a whole process took.
 *
 * @param bytes its peak resident memory, where the system tells it as Linux does; otherwise NaN
 */
record Timed(double seconds, double bytes) {
    /** Runs a program on all processors, with its output in a log. */
    static Timed run(List<String> command, Path folder, String log, String wayOut) {
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve(log).toFile());
        builder.environment()
                .put("OMP_NUM_THREADS", Integer.toString(Runtime.getRuntime().availableProcessors()));
        long start = System.nanoTime();
        try {
            Process process = builder.start();
            double bytes = 0;
            while (!process.waitFor(20, TimeUnit.MILLISECONDS)) {
                bytes = Math.max(bytes, peak(process));
            }
            if (process.exitValue() != 0) {
                throw new Refusal(command.get(0) + " ended with code " + process.exitValue() + ". See "
                        + folder.resolve(log) + ".");
            }
            return new Timed((System.nanoTime() - start) / 1e9, bytes > 0 ? bytes : Double.NaN);
        } catch (IOException e) {
            throw new Refusal("cannot start " + command.get(0) + ". " + wayOut, e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Refusal("the benchmark was interrupted.", e);
        }
    }

    private static double peak(Process process) {
        try {
            return Files.readAllLines(Path.of("/proc", Long.toString(process.pid()), "status")).stream()
                    .filter(line -> line.startsWith("VmHWM"))
                    .mapToDouble(line -> 1024 * Double.parseDouble(line.replaceAll("\\D", "")))
                    .sum();
        } catch (IOException gone) {
            return 0;
        }
    }

    @Override
    public String toString() {
        return String.format(Locale.ROOT, "%.1f s", seconds)
                + (Double.isNaN(bytes) ? "" : String.format(Locale.ROOT, ", %.2f GB", bytes / 1e9));
    }
}

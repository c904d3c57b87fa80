package org.femadvisor.benchmark;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.femadvisor.format.Refusal;
import org.femadvisor.format.output.ChildProcess;
import org.femadvisor.format.output.ScratchFolder;

/**
 * What a whole process took.
 *
 * @param bytes its peak resident memory, where the system tells it as Linux does; otherwise NaN
 */
record ProcessCost(double seconds, double bytes) {
    /**
     * Runs a program on all processors. It writes its log to a scratch folder.
     *
     * @param home the program's working folder
     */
    static ProcessCost run(List<String> command, Path home, ScratchFolder scratch, String log, String wayOut) {
        try (ChildProcess process = new ChildProcess()) {
            long start = System.nanoTime();
            process.start(command, home, scratch.path().resolve(log), wayOut);
            double bytes = 0;
            while (!process.endsWithin(20)) {
                bytes = Math.max(bytes, peak(process.pid()));
            }
            if (process.exitCode() != 0) {
                throw new Refusal(command.get(0) + " ended with code " + process.exitCode() + ". It said: "
                        + lastWords(scratch.path().resolve(log)));
            }
            return new ProcessCost((System.nanoTime() - start) / 1e9, bytes > 0 ? bytes : Double.NaN);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Refusal("the benchmark was interrupted.", e);
        }
    }

    private static String lastWords(Path log) {
        try {
            List<String> lines = new String(Files.readAllBytes(log), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank())
                    .map(String::strip)
                    .toList();
            return String.join(" ", lines.subList(Math.max(0, lines.size() - 3), lines.size()));
        } catch (IOException e) {
            return "nothing.";
        }
    }

    private static double peak(long pid) {
        try {
            return Files.readAllLines(Path.of("/proc", Long.toString(pid), "status")).stream()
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

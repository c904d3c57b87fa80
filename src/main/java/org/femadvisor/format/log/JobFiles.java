package org.femadvisor.format.log;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.femadvisor.fem.model.Place;
import org.femadvisor.format.Refusal;

/** The files of one job of another solver, which share a folder and a name. */
public record JobFiles(Path folder, String name) {
    private static final List<String> LOGS = List.of("sta", "cvg", "msg", "log", "dat");
    private static final String ENDING = "(?i)\\.(inp(\\.gz)?|sta|cvg|msg|log|dat|frd|odb)$";

    /** The job that a deck, a log, a bare job name or a folder with one job stands for, if it has any log. */
    public static Optional<JobFiles> at(Path path) {
        if (Files.isDirectory(path)) {
            try (Stream<Path> files = Files.list(path)) {
                List<String> names = files.map(file -> file.getFileName().toString())
                        .filter(file -> file.matches(".*\\.(sta|msg)"))
                        .map(file -> file.replaceFirst(ENDING, ""))
                        .distinct()
                        .sorted()
                        .toList();
                if (names.size() > 1) {
                    throw new Refusal(
                            path + " holds the jobs " + String.join(", ", names) + ". Name the deck or a log of one.");
                }
                return names.stream().findFirst().map(name -> new JobFiles(path, name));
            } catch (IOException e) {
                throw Refusal.of("cannot read", path, e, "Name a job's deck or log.");
            }
        }
        JobFiles job = new JobFiles(
                Objects.requireNonNullElse(path.getParent(), Path.of("")),
                path.getFileName().toString().replaceFirst(ENDING, ""));
        return job.logs().isEmpty() ? Optional.empty() : Optional.of(job);
    }

    public Path file(String ending) {
        return folder.resolve(name + "." + ending);
    }

    public List<Path> logs() {
        return LOGS.stream().map(this::file).filter(Files::isRegularFile).toList();
    }

    public Optional<Path> deck() {
        return Stream.of("inp", "inp.gz")
                .map(this::file)
                .filter(Files::isRegularFile)
                .findFirst();
    }

    /** When a log last changed, in milliseconds. */
    public long changed() {
        return logs().stream()
                .mapToLong(log -> log.toFile().lastModified())
                .max()
                .orElse(0);
    }

    /** Hands over a file's lines, if it exists. Logs can be huge, so none is held. */
    void read(String ending, BiConsumer<Place, String> reader) {
        Path path = file(ending);
        if (!Files.isRegularFile(path)) {
            return;
        }
        try (BufferedReader lines = Files.newBufferedReader(path, StandardCharsets.ISO_8859_1)) {
            int number = 0;
            // Dropping NUL reads a console log that PowerShell saved as UTF-16.
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                reader.accept(
                        new Place(path.toString(), ++number),
                        line.replace("\0", "").strip());
            }
        } catch (IOException e) {
            throw Refusal.of("cannot read", path, e, "Check its permissions.");
        }
    }
}

package org.femadvisor.format.result;

import com.carrotsearch.hppc.DoubleArrayList;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.text.StringEscapeUtils;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.analysis.ErrorEstimate;
import org.femadvisor.fem.analysis.Modes;
import org.femadvisor.fem.analysis.Snapshot;
import org.femadvisor.fem.analysis.Solution;
import org.femadvisor.format.Refusal;
import org.femadvisor.format.inp.Dialect;
import org.femadvisor.format.inp.Reading;
import org.jspecify.annotations.Nullable;

/** The result files of one run. Each state is on disk when its call returns, so a run that dies keeps what it had. */
public final class ResultFolder implements AutoCloseable {
    private static final String WAY_OUT = "Choose another folder with --out.";

    private static final double MOST_STATES = 200;

    private final Path folder;
    private final String name;
    private final Reading reading;
    private final Writer datText;
    private final Writer frdText;
    private final DatTables dat;
    private final FrdFile frd;
    private final DoubleArrayList times = new DoubleArrayList();
    private @Nullable Solution last;

    /** Makes the folder and opens its files, or refuses. */
    public ResultFolder(Path folder, Reading reading) {
        this.folder = folder;
        this.name = reading.deck().name();
        this.reading = reading;
        try {
            Files.createDirectories(folder);
            Path datPath = file(name + ".dat");
            Path frdPath = file(name + ".frd");
            removeEarlierStates();
            datText = Files.newBufferedWriter(datPath);
            frdText = Files.newBufferedWriter(frdPath);
            dat = new DatTables(datText, reading.model(), reading.dialect());
            frd = new FrdFile(frdText, reading.model().mesh());
        } catch (IOException e) {
            throw failure(e);
        }
    }

    public Refusal failure(IOException cause) {
        return Refusal.of("cannot write to", folder, cause, WAY_OUT);
    }

    /** A path in the folder that is none of the deck's files. */
    public Path file(String fileName) throws IOException {
        Path path = folder.resolve(fileName);
        if (reading.deck().contains(path)) {
            throw new Refusal("the results would overwrite the input " + path + ". " + WAY_OUT);
        }
        return path;
    }

    private void removeEarlierStates() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            for (Path path : files.toList()) {
                if (path.getFileName().toString().matches(Pattern.quote(name) + "(-\\d{4,}\\.vtu|\\.pvd)")) {
                    Files.delete(file(path.getFileName().toString()));
                }
            }
        }
    }

    /** Opens a further file of the run. */
    public Writer open(String fileName) throws IOException {
        return Files.newBufferedWriter(file(fileName));
    }

    /** Whether a state goes to the field files. Of many short time steps only some do. */
    public boolean draws(Solution solution) {
        return !solution.step().procedure().timed()
                || solution.endsStep()
                || solution.increment() == 1
                || solution.totalTime() - times.get(times.size() - 1)
                        > solution.step().timing().period() / MOST_STATES;
    }

    /** Writes the tables that are due, and the fields if a snapshot is given. */
    public void write(Solution solution, @Nullable Snapshot snapshot, @Nullable ErrorEstimate estimate) {
        last = solution;
        try {
            double[] reactions = reactions(solution);
            dat.write(solution, reactions, false);
            if (snapshot == null) {
                return;
            }
            List<Field> fields = Field.of(solution, snapshot.nodal(), reactions);
            frd.write(solution.step().number(), solution.increment(), solution.totalTime(), FrdFile.STATIC, fields);
            addState(solution.totalTime(), fields, estimate);
        } catch (IOException e) {
            throw failure(e);
        }
    }

    public void write(Modes modes) {
        try {
            dat.write(modes, this::reactions);
            for (Solution shape : modes.shapes()) {
                List<Field> fields = Field.of(shape, new Snapshot(shape).nodal(), reactions(shape));
                frd.write(
                        modes.step().number(),
                        shape.increment(),
                        modes.figure(shape.increment() - 1),
                        modes.buckling() ? FrdFile.BUCKLING : FrdFile.FREQUENCY,
                        fields);
                addState(Double.NEGATIVE_INFINITY, fields, null);
            }
        } catch (IOException e) {
            throw failure(e);
        }
    }

    /** CalculiX's RF is all the force on a node, loads too; Abaqus's is the reaction alone. */
    private double[] reactions(Solution solution) {
        return solution.withResultants(
                reading.dialect() == Dialect.ABAQUS
                        ? Vectors.plus(solution.internal(), -1, solution.external())
                        : solution.internal());
    }

    /** ParaView needs rising times. Where modes or a falling load break them, the states are counted instead. */
    private void addState(double time, List<Field> fields, @Nullable ErrorEstimate estimate) throws IOException {
        times.add(time);
        VtuFile.write(file(stateName(times.size())), reading.model().mesh(), fields, estimate);
        boolean rising = IntStream.range(0, times.size())
                .allMatch(i -> times.get(i) > (i == 0 ? Double.NEGATIVE_INFINITY : times.get(i - 1)));
        List<String> states = IntStream.range(0, times.size())
                .mapToObj(i -> "<DataSet timestep=\"" + (rising ? times.get(i) : i + 1) + "\" file=\""
                        + StringEscapeUtils.escapeXml10(stateName(i + 1)) + "\"/>\n")
                .toList();
        Files.writeString(
                file(name + ".pvd"),
                "<?xml version=\"1.0\"?>\n<VTKFile type=\"Collection\" version=\"0.1\">\n<Collection>\n"
                        + String.join("", states) + "</Collection>\n</VTKFile>\n");
    }

    private String stateName(int number) {
        return name + "-" + "0".repeat(Math.max(0, 4 - Integer.toString(number).length())) + number + ".vtu";
    }

    @Override
    public void close() {
        try (datText;
                frdText) {
            if (last != null && !last.endsStep()) {
                dat.write(last, reactions(last), true);
            }
            frd.end();
        } catch (IOException e) {
            throw failure(e);
        }
    }
}

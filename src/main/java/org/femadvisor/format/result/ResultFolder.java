package org.femadvisor.format.result;

import com.carrotsearch.hppc.DoubleArrayList;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.text.StringEscapeUtils;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.post.ErrorEstimate;
import org.femadvisor.fem.post.Snapshot;
import org.femadvisor.fem.procedure.Modes;
import org.femadvisor.fem.solver.Solution;
import org.femadvisor.format.inp.Reading;
import org.femadvisor.format.inp.dialect.Dialect;
import org.femadvisor.format.output.OutputFolder;
import org.femadvisor.format.output.RunFolder;
import org.jspecify.annotations.Nullable;

/** The result files of one run. Each state is on disk when its call returns, so a run that dies keeps what it had. */
public final class ResultFolder implements AutoCloseable {
    private static final double MOST_STATES = 200;

    private final OutputFolder folder;
    private final RunFolder names;
    private final Reading reading;
    private final Writer datText;
    private final Writer frdText;
    private final DatTables dat;
    private final FrdFile frd;
    private final DoubleArrayList times = new DoubleArrayList();
    private @Nullable Solution last;
    private int listed;

    /** Removes the results of the run before from a folder that has been reserved, and opens the files. */
    public ResultFolder(OutputFolder folder, Reading reading) throws IOException {
        this.folder = folder;
        this.reading = reading;
        names = new RunFolder(folder.path(), reading.deck().name());
        folder.clear();
        datText = open(names.name() + ".dat", "");
        frdText = open(names.name() + ".frd", FrdFile.END);
        dat = new DatTables(datText, reading.model(), reading.dialect());
        frd = new FrdFile(frdText, reading.model().mesh());
    }

    private Writer open(String fileName, String lastLine) throws IOException {
        return new BufferedWriter(new OutputStreamWriter(folder.grow(fileName, lastLine), StandardCharsets.UTF_8));
    }

    public Writer openJournal() throws IOException {
        return open(RunFolder.JOURNAL, "");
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
            frd.write(solution, fields);
            addState(solution.totalTime(), fields, estimate);
        } catch (IOException e) {
            throw folder.failure(e);
        }
    }

    public void write(Modes modes) {
        try {
            dat.write(modes, this::reactions);
            for (Solution shape : modes.shapes()) {
                List<Field> fields = Field.of(shape, new Snapshot(shape).nodal(), reactions(shape));
                frd.write(modes, shape, fields);
                addState(Double.NEGATIVE_INFINITY, fields, null);
            }
        } catch (IOException e) {
            throw folder.failure(e);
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
        folder.write(
                names.stateName(times.size()),
                out -> VtuFile.write(out, reading.model().mesh(), fields, estimate));
        // The whole list is written each time, so a long run renews it only after a tenth more states.
        if (times.size() <= 100 || times.size() > 1.1 * listed) {
            listStates();
        }
    }

    private void listStates() throws IOException {
        listed = times.size();
        boolean rising = IntStream.range(0, times.size())
                .allMatch(i -> times.get(i) > (i == 0 ? Double.NEGATIVE_INFINITY : times.get(i - 1)));
        List<String> states = IntStream.range(0, times.size())
                .mapToObj(i -> "<DataSet timestep=\"" + (rising ? times.get(i) : i + 1) + "\" file=\""
                        + StringEscapeUtils.escapeXml10(names.stateName(i + 1)) + "\"/>\n")
                .toList();
        String collection = "<?xml version=\"1.0\"?>\n<VTKFile type=\"Collection\" version=\"0.1\">\n<Collection>\n"
                + String.join("", states) + "</Collection>\n</VTKFile>\n";
        folder.write(names.name() + ".pvd", out -> out.write(collection.getBytes(StandardCharsets.UTF_8)));
    }

    @Override
    public void close() {
        try (datText;
                frdText) {
            if (listed < times.size()) {
                listStates();
            }
            if (last != null && !last.endsStep()) {
                dat.write(last, reactions(last), true);
            }
        } catch (IOException e) {
            throw folder.failure(e);
        }
    }
}

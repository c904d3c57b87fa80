package org.femadvisor.format.result;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.text.StringEscapeUtils;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.analysis.NodalFields;
import org.femadvisor.fem.analysis.Solution;
import org.femadvisor.format.Refusal;
import org.femadvisor.format.inp.Dialect;
import org.femadvisor.format.inp.Reading;
import org.jspecify.annotations.Nullable;

/** The result files of one run. Each state is on disk when its call returns, so a run that dies keeps what it had. */
public final class ResultFolder implements AutoCloseable {
    private static final String WAY_OUT = "Choose another folder with --out.";

    private final Path folder;
    private final String name;
    private final Reading reading;
    private final Writer datText;
    private final Writer frdText;
    private final DatTables dat;
    private final FrdFile frd;
    private final List<String> states = new ArrayList<>();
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

    public void write(Solution solution, NodalFields nodal) {
        last = solution;
        try {
            double[] reactions = reactions(solution);
            dat.write(solution, reactions, false);
            List<Field> fields = Field.of(solution, nodal, reactions);
            frd.write(solution.step().number(), solution.increment(), solution.totalTime(), fields);
            addState(solution.totalTime(), fields);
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

    private void addState(double time, List<Field> fields) throws IOException {
        String vtu = String.format(Locale.ROOT, "%s-%04d.vtu", name, states.size() + 1);
        VtuFile.write(file(vtu), reading.model().mesh(), fields);
        states.add("<DataSet timestep=\"" + time + "\" file=\"" + StringEscapeUtils.escapeXml10(vtu) + "\"/>\n");
        Files.writeString(
                file(name + ".pvd"),
                "<?xml version=\"1.0\"?>\n<VTKFile type=\"Collection\" version=\"0.1\">\n<Collection>\n"
                        + String.join("", states) + "</Collection>\n</VTKFile>\n");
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

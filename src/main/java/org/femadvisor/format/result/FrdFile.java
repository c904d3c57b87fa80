package org.femadvisor.format.result;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.femadvisor.fem.mesh.Mesh;
import org.femadvisor.fem.mesh.Shape;
import org.femadvisor.fem.procedure.Modes;
import org.femadvisor.fem.solver.Solution;

/** Writes CalculiX's field file in its long ASCII form. */
final class FrdFile {
    /** The last line. FreeCAD drops the last state of a file without it. */
    static final String END = " 9999\n";

    /** The format's numbers for the kinds of analysis. */
    private static final int STATIC = 0;

    private static final int TRANSIENT = 1;
    private static final int FREQUENCY = 2;
    private static final int BUCKLING = 4;

    /** For each component: the format's number for its kind, its row and its column. */
    private static final List<String> SCALAR = List.of("1    0    0");

    private static final List<String> VECTOR = List.of("2    1    0", "2    2    0", "2    3    0");
    private static final List<String> TENSOR =
            List.of("4    1    1", "4    2    2", "4    3    3", "4    1    2", "4    2    3", "4    3    1");

    private static final int CHUNK = 1024;

    private final Writer out;
    private final Mesh mesh;
    private final int[] numbers;
    private final FrdClock clock = new FrdClock();
    private int blocks;
    private int sets;
    private int numberedModes;
    private boolean numbersModes;

    FrdFile(Writer out, Mesh mesh) throws IOException {
        this.out = out;
        this.mesh = mesh;
        numbers = mesh.nodeLabels().numbers();
        out.write("    1C\n    1UPGM               FEM Advisor\n");
        out.write(String.format(Locale.ROOT, "    2C%30d%38d\n", numbers.length, 1));
        values(mesh.coordinates(IntStream.range(0, numbers.length).toArray()), 3);
        elements();
        out.flush();
    }

    private void elements() throws IOException {
        int[] drawn = Cells.drawn(mesh);
        int[] labels = mesh.elementLabels().numbers();
        out.write(String.format(Locale.ROOT, "    3C%30d%38d\n", drawn.length, 1));
        for (int element : drawn) {
            Shape shape = mesh.type(element).shape();
            StringBuilder text = Columns.whole(
                            Columns.whole(new StringBuilder(" -1"), labels[element], 10),
                            Cells.of(shape).frd(),
                            5)
                    .append("    0    1");
            int[] nodes = Cells.frdNodes(mesh, element);
            for (int i = 0; i < nodes.length; i++) {
                Columns.whole(text.append(i % 10 == 0 ? "\n -2" : ""), numbers[nodes[i]], 10);
            }
            out.append(text).append('\n');
        }
        out.write(" -3\n");
    }

    private void values(double[] values, int width) throws IOException {
        for (String lines : IntStream.range(0, (numbers.length + CHUNK - 1) / CHUNK)
                .parallel()
                .mapToObj(chunk -> lines(values, width, chunk * CHUNK))
                .toList()) {
            out.write(lines);
        }
        out.write(" -3\n");
    }

    private String lines(double[] values, int width, int first) {
        StringBuilder text = new StringBuilder(CHUNK * (14 + 12 * width));
        for (int node = first; node < Math.min(first + CHUNK, numbers.length); node++) {
            Columns.whole(text.append(" -1"), numbers[node], 10);
            for (int k = 0; k < width; k++) {
                Columns.scientific(text, values[width * node + k], 12, 5);
            }
            text.append('\n');
        }
        return text.toString();
    }

    void write(Solution solution, List<Field> fields) throws IOException {
        int analysis = solution.step().procedure().timed() ? TRANSIENT : STATIC;
        write(solution, "", clock.advance(solution.totalTime()), analysis, fields);
    }

    /** Writes one of a step's modes, which come in order. */
    void write(Modes modes, Solution shape, List<Field> fields) throws IOException {
        int mode = shape.increment() - 1;
        if (mode == 0) {
            // FreeCAD names a buckling mode by its factor unless it has a number, so it gets one only where it needs
            // one.
            numbersModes = !modes.buckling() || !clock.admits(modes.figure(0));
        }
        StringBuilder records = new StringBuilder();
        if (!modes.buckling()) {
            // The modal mass and stiffness, no nodal diameter, and no subcase.
            records.append(parameter("GM", Columns.scientific(new StringBuilder(), 1, 12, 6)))
                    .append(parameter(
                            "GK", Columns.scientific(new StringBuilder(), Math.max(0, modes.values()[mode]), 12, 6)))
                    .append(parameter("HID", "-1"))
                    .append(parameter("SUBC", "0"));
        }
        if (numbersModes) {
            // The numbers go on from step to step, since FreeCAD passes over one that it has seen.
            records.append(parameter("MODE", Integer.toString(++numberedModes)));
        }
        String value = numbersModes ? clock.note(modes.figure(mode)) : clock.advance(modes.figure(mode));
        write(shape, records.toString(), value, modes.buckling() ? BUCKLING : FREQUENCY, fields);
    }

    private static String parameter(String name, CharSequence value) {
        return String.format(Locale.ROOT, "    1P%-18s%12s\n", name, value);
    }

    private void write(Solution state, String modeRecords, String value, int analysis, List<Field> fields)
            throws IOException {
        sets++;
        for (Field field : fields) {
            if (field.frdName().isEmpty()) {
                continue;
            }
            out.write(String.format(
                    Locale.ROOT,
                    "    1PSTEP%26d%12d%12d\n",
                    ++blocks,
                    state.increment(),
                    state.step().number()));
            out.write(modeRecords);
            out.write(String.format(
                    Locale.ROOT,
                    "  100CL%5d%s%12d%22d%5d%-10s%2d\n",
                    100 + sets,
                    value,
                    numbers.length,
                    analysis,
                    sets,
                    analysis == FREQUENCY ? "MODAL" : "",
                    1));
            components(field);
            values(field.values(), field.components().size());
        }
        out.flush();
    }

    private void components(Field field) throws IOException {
        List<String> names = field.components();
        List<String> kinds = switch (names.size()) {
            case 1 -> SCALAR;
            case 3 -> VECTOR;
            default -> TENSOR;
        };
        boolean vector = kinds.equals(VECTOR);
        out.write(String.format(Locale.ROOT, " -4  %-8s%5d%5d\n", field.frdName(), names.size() + (vector ? 1 : 0), 1));
        for (int k = 0; k < names.size(); k++) {
            out.write(String.format(Locale.ROOT, " -5  %-8s    1    %s\n", names.get(k), kinds.get(k)));
        }
        if (vector) {
            out.write(" -5  ALL         1    2    0    0    1ALL\n");
        }
    }
}

package org.femadvisor.format.result;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.femadvisor.fem.model.Mesh;
import org.femadvisor.fem.model.Shape;

/** Writes CalculiX's field file in its long ASCII form. */
final class FrdFile {
    /** The format's numbers for the kinds of analysis. */
    static final int STATIC = 0;

    static final int FREQUENCY = 2;
    static final int BUCKLING = 4;

    private static final int CHUNK = 1024;

    private final Writer out;
    private final Mesh mesh;
    private final int[] numbers;
    private int blocks;
    private int sets;

    FrdFile(Writer out, Mesh mesh) throws IOException {
        this.out = out;
        this.mesh = mesh;
        numbers = mesh.nodeLabels().numbers();
        out.write("    1C\n    1UPGM               FEM Advisor\n");
        out.write(String.format(Locale.ROOT, "    2C%30d%38d\n", numbers.length, 1));
        values(mesh.coordinates(IntStream.range(0, numbers.length).toArray()), 3);
        elements();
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
            int[] nodes = mesh.nodes(element);
            // The format lists the midside nodes of the upright edges before those of the top.
            int ring = shape == Shape.HEX20 ? 4 : shape == Shape.WEDGE15 ? 3 : 0;
            for (int i = 0; i < nodes.length; i++) {
                int index = ring == 0 || i < 3 * ring ? i : i < 4 * ring ? i + ring : i - ring;
                Columns.whole(text.append(i % 10 == 0 ? "\n -2" : ""), numbers[nodes[index]], 10);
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

    void write(int step, int increment, double time, int analysis, List<Field> fields) throws IOException {
        sets++;
        for (Field field : fields) {
            if (field.frdName().isEmpty()) {
                continue;
            }
            int width = field.components().size();
            out.write(String.format(Locale.ROOT, "    1PSTEP%26d%12d%12d\n", ++blocks, increment, step));
            out.write(String.format(
                    Locale.ROOT,
                    "  100CL%5d%s%12d%22d%5d%12d\n",
                    100 + sets,
                    Columns.scientific(new StringBuilder(), time, 12, 5),
                    numbers.length,
                    analysis,
                    sets,
                    1));
            out.write(String.format(Locale.ROOT, " -4  %-8s%5d%5d\n", field.frdName(), width == 3 ? 4 : width, 1));
            for (int k = 0; k < width; k++) {
                int kind = width == 1 ? 1 : width == 3 ? 2 : 4;
                int second = width < 6 ? 0 : k < 3 ? k + 1 : (k + 1) % 3 + 1;
                out.write(String.format(
                        Locale.ROOT,
                        " -5  %-8s%5d%5d%5d%5d\n",
                        field.components().get(k),
                        1,
                        kind,
                        width == 1 ? 0 : k % 3 + 1,
                        second));
            }
            if (width == 3) {
                out.write(" -5  ALL         1    2    0    0    1ALL\n");
            }
            values(field.values(), width);
        }
        out.flush();
    }

    void end() throws IOException {
        out.write(" 9999\n");
    }
}

package org.femadvisor.format.result;

import com.carrotsearch.hppc.IntArrayList;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.stream.IntStream;
import org.femadvisor.fem.algebra.Dense;
import org.femadvisor.fem.mesh.Mesh;
import org.femadvisor.fem.post.ErrorEstimate;
import org.jspecify.annotations.Nullable;

/** Writes one state as a VTK unstructured grid, with its arrays in base64. */
final class VtuFile {
    private VtuFile() {}

    static void write(OutputStream file, Mesh mesh, List<Field> fields, @Nullable ErrorEstimate estimate)
            throws IOException {
        int[] drawn = Cells.drawn(mesh);
        IntArrayList connectivity = new IntArrayList();
        int[] offsets = new int[drawn.length];
        for (int i = 0; i < drawn.length; i++) {
            connectivity.add(Cells.vtkNodes(mesh, drawn[i]));
            offsets[i] = connectivity.size();
        }
        int[] labels = mesh.elementLabels().numbers();
        try (Writer out = new OutputStreamWriter(file, StandardCharsets.UTF_8)) {
            out.write(
                    "<?xml version=\"1.0\"?>\n<VTKFile type=\"UnstructuredGrid\" version=\"0.1\" byte_order=\"LittleEndian\">\n<UnstructuredGrid>\n");
            out.write("<Piece NumberOfPoints=\"" + mesh.nodeCount() + "\" NumberOfCells=\"" + drawn.length
                    + "\">\n<Points>\n");
            array(
                    out,
                    "position",
                    3,
                    mesh.coordinates(IntStream.range(0, mesh.nodeCount()).toArray()));
            out.write("</Points>\n<Cells>\n");
            array(out, "connectivity", connectivity.toArray());
            array(out, "offsets", offsets);
            array(
                    out,
                    "types",
                    Arrays.stream(drawn)
                            .map(element -> Cells.of(mesh.type(element).shape()).vtk())
                            .toArray());
            out.write("</Cells>\n<PointData Vectors=\"displacement\">\n");
            array(out, "node", mesh.nodeLabels().numbers());
            for (Field field : fields) {
                array(out, field.name(), field.components().size(), field.values());
            }
            out.write("</PointData>\n<CellData>\n");
            array(
                    out,
                    "element",
                    Arrays.stream(drawn).map(element -> labels[element]).toArray());
            if (estimate != null) {
                array(out, "error", 1, Dense.gather(estimate.shares(), drawn));
            }
            out.write("</CellData>\n</Piece>\n</UnstructuredGrid>\n</VTKFile>\n");
        }
    }

    private static ByteBuffer buffer(int bytes) {
        return ByteBuffer.allocate(4 + bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(bytes);
    }

    private static void array(Writer out, String name, int[] values) throws IOException {
        ByteBuffer bytes = buffer(4 * values.length);
        bytes.asIntBuffer().put(values);
        array(out, "Int32", name, 1, bytes);
    }

    private static void array(Writer out, String name, int components, double[] values) throws IOException {
        ByteBuffer bytes = buffer(8 * values.length);
        bytes.asDoubleBuffer().put(values);
        array(out, "Float64", name, components, bytes);
    }

    private static void array(Writer out, String type, String name, int components, ByteBuffer bytes)
            throws IOException {
        out.write("<DataArray type=\"" + type + "\" Name=\"" + name + "\" NumberOfComponents=\"" + components
                + "\" format=\"binary\">");
        out.write(StandardCharsets.US_ASCII
                .decode(Base64.getEncoder().encode(bytes.rewind()))
                .toString());
        out.write("</DataArray>\n");
    }
}

package org.femadvisor.fem.element;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.femadvisor.fem.algebra.Dense;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.mesh.Family;
import org.femadvisor.fem.mesh.Mesh;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.model.Section;

/** Point masses and dashpots, which have no stiffness. */
public final class Attachments {
    private Attachments() {}

    /** The mass of a point mass; zero for any other element. */
    public static double mass(Model model, int element) {
        Section section = model.section(element);
        return section != null && model.mesh().type(element).name().equals("MASS") ? section.measure() : 0;
    }

    public static List<Piece> masses(Model model) {
        return IntStream.range(0, model.mesh().elementCount())
                .filter(element -> mass(model, element) > 0)
                .mapToObj(element -> new Piece(
                                Model.translations(model.mesh().nodes(element)), CommonOps_DDRM.identity(3))
                        .scaled(mass(model, element)))
                .toList();
    }

    /** Their damping matrices. One along a line turns with it under large displacements. */
    public static List<Piece> dashpots(Model model, Configuration at) {
        Mesh mesh = model.mesh();
        List<Piece> pieces = new ArrayList<>();
        for (int element = 0; element < mesh.elementCount(); element++) {
            Section section = mesh.family(element) == Family.PASSIVE ? model.section(element) : null;
            Section.SpringLaw law = section == null ? null : section.spring();
            if (law != null) {
                int[] nodes = mesh.nodes(element);
                boolean axial = law.directions().length == 0;
                Vec3 along = axial
                        ? at.position(mesh, nodes[1])
                                .minus(at.position(mesh, nodes[0]))
                                .unit()
                        : Vec3.ZERO;
                double[] operator =
                        axial ? Stretch.between(along, along) : Arrays.copyOf(new double[] {1, -1}, nodes.length);
                DMatrixRMaj matrix = new DMatrixRMaj(operator.length, operator.length);
                Dense.addOuter(matrix, law.table().at(at.temperature()[nodes[0]])[0], operator, operator);
                pieces.add(new Piece(
                        axial
                                ? Model.translations(nodes)
                                : IntStream.range(0, nodes.length)
                                        .map(end -> Model.freedom(nodes[end], law.directions()[end]))
                                        .toArray(),
                        matrix));
            }
        }
        return pieces;
    }

    /** The freedoms of each of them. */
    public static Stream<int[]> groups(Model model) {
        return Stream.concat(masses(model).stream(), dashpots(model, Configuration.initial(model)).stream())
                .map(Piece::freedoms);
    }
}

package org.femadvisor.format.inp;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.femadvisor.fem.algebra.Dense;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.model.Constraint;
import org.femadvisor.fem.model.Face;
import org.femadvisor.fem.model.FaceSearch;
import org.femadvisor.fem.model.Family;
import org.femadvisor.fem.model.Load;
import org.femadvisor.fem.model.Mesh;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.model.Place;
import org.femadvisor.fem.model.Quadrature;
import org.femadvisor.fem.model.ShapePoint;
import org.jspecify.annotations.Nullable;

/** Reads equations, ties, rigid bodies and couplings. */
final class ConstraintCards {
    /** The default reach of a tie as a share of the typical face size, in CalculiX and in Abaqus. */
    private static final double CALCULIX_REACH = 0.025;

    private static final double ABAQUS_REACH = 0.05;

    private final Definitions defined;
    private final Mesh mesh;
    private final List<Constraint> constraints = new ArrayList<>();
    private final Map<Integer, Vec3> moved = new HashMap<>();

    private final IntToDoubleFunction thickness;

    ConstraintCards(Definitions defined, IntToDoubleFunction thickness) {
        this.thickness = thickness;
        this.defined = defined;
        this.mesh = defined.mesh;
    }

    List<Constraint> constraints() {
        return constraints;
    }

    /** The nodes that ties have moved, with where they were. */
    Map<Integer, Vec3> moved() {
        return moved;
    }

    void equations(Entry entry) {
        for (int index = 0; entry.finish() && index < entry.rowCount(); ) {
            Row head = entry.row(index++);
            int count = head.size() == 1 ? head.integer(0, "the number of terms") : -1;
            if (count < 1) {
                entry.malformed(head.place(), head.size() + " fields", "a line with the number of terms");
                return;
            }
            List<List<Constraint.Term>> terms = new ArrayList<>();
            while (terms.size() < count
                    && index < entry.rowCount()
                    && entry.row(index).size() > 1) {
                Row row = entry.row(index++);
                for (int field = 0; field < row.size(); field += 3) {
                    int direction = row.integer(field + 1, "a freedom") - 1;
                    double coefficient = row.number(field + 2);
                    terms.add(Arrays.stream(defined.nodes.resolve(entry, row, field))
                            .mapToObj(node ->
                                    new Constraint.Term(node, direction < 0 ? Load.THERMAL : direction, coefficient))
                            .toList());
                }
            }
            if (terms.size() != count) {
                entry.malformed(head.place(), terms.size() + " terms", "as many terms as this line announces");
            } else {
                expand(entry, head.place(), terms);
            }
        }
    }

    /** Sets in an equation go member by member, and a single node goes with every member. */
    private void expand(Entry entry, Place place, List<List<Constraint.Term>> terms) {
        int size = terms.get(0).size();
        if (terms.stream().anyMatch(List::isEmpty)) {
            return;
        }
        if (terms.get(0).get(0).coefficient() == 0) {
            entry.malformed(place, "a first coefficient of 0", "a first term that it can be solved for");
        }
        if (terms.stream().anyMatch(term -> term.size() != size && term.size() != 1)) {
            entry.malformed(place, "sets of unequal size", "sets with as many nodes as the first, or single nodes");
            return;
        }
        for (int member = 0; member < size; member++) {
            int at = member;
            constraints.add(new Constraint.Equation(
                    place,
                    terms.stream().map(term -> term.get(at % term.size())).toList()));
        }
    }

    void tie(Entry entry) {
        String name = entry.value("NAME");
        boolean adjust = !entry.value("ADJUST").equals("NO");
        double tolerance = entry.number("POSITIONTOLERANCE", 0);
        entry.ignore("TYPE", "NOTHICKNESS", "NOTEMPERATURE", "NOPORE");
        for (Row row : entry.finish() ? entry.rows() : List.<Row>of()) {
            int[] slaves = defined.surface(entry, row.place(), row.name(0)).nodes();
            Definitions.Surface master = defined.surface(entry, row.place(), row.name(1));
            if (row.size() != 2 || row.name(0).equals(row.name(1))) {
                entry.malformed(
                        row.place(),
                        row.size() == 2 ? "the same surface twice" : row.size() + " fields",
                        "the slave surface, then the master surface");
            }
            if (master.faces().isEmpty() && master.nodes().length > 0) {
                entry.unread(row.place(), "*TIE to a surface of nodes");
            }
            if (!master.faces().isEmpty()) {
                bond(entry, name, slaves, master, tolerance, adjust);
            }
        }
    }

    private void bond(
            Entry entry, String name, int[] slaves, Definitions.Surface master, double tolerance, boolean adjust) {
        double size = master.faces().stream()
                .mapToDouble(face -> 2 * mesh.radius(mesh.nodes(face)))
                .average()
                .orElse(0);
        double reach = tolerance > 1e-10
                ? tolerance
                : master.faces().stream()
                                .mapToDouble(face -> face.side() < 0 ? thickness.applyAsDouble(face.element()) / 2 : 0)
                                .max()
                                .orElse(0)
                        + size * (entry.dialect() == Dialect.ABAQUS ? ABAQUS_REACH : CALCULIX_REACH);
        FaceSearch search = new FaceSearch(mesh, master.faces());
        List<Constraint.Bond> bonds = new ArrayList<>();
        int missed = 0;
        for (int node : slaves) {
            if (Arrays.binarySearch(master.nodes(), node) >= 0) {
                continue;
            }
            FaceSearch.Hit hit =
                    search.nearest(mesh.position(node), reach, face -> true).orElse(null);
            if (hit == null) {
                missed++;
                continue;
            }
            int[] masters = mesh.nodes(hit.face());
            int[] felt = IntStream.range(0, masters.length)
                    .filter(i -> Math.abs(hit.at().values()[i]) > 1e-12)
                    .toArray();
            bonds.add(new Constraint.Bond(
                    node,
                    Arrays.stream(felt).map(i -> masters[i]).toArray(),
                    Dense.gather(hit.at().values(), felt),
                    mesh.family(hit.face().element()) == Family.SHELL && hit.distance() > 1e-9 * size
                            ? mesh.position(node).minus(hit.point())
                            : Vec3.ZERO));
            if (adjust && hit.distance() > 1e-12 * size && hit.face().side() >= 0) {
                moved.putIfAbsent(node, mesh.position(node));
                mesh.move(node, hit.point());
            }
        }
        constraints.add(new Constraint.Tie(entry.place(), name, bonds, missed));
    }

    void rigidBody(Entry entry) {
        IntArrayList nodes =
                IntArrayList.from(mesh.nodesOf(defined.elements.members(entry, entry.place(), entry.value("ELSET"))));
        for (String parameter : List.of("NSET", "TIENSET", "PINNSET")) {
            nodes.add(defined.nodes.members(entry, entry.place(), entry.value(parameter)));
        }
        entry.ignore("ISOTHERMAL", "ROTNODE");
        int reference = defined.node(entry, "REFNODE");
        if (entry.finish()
                && !entry.has("ELSET")
                && !entry.has("NSET")
                && !entry.has("TIENSET")
                && !entry.has("PINNSET")) {
            entry.required("NSET");
        }
        if (!entry.has("REFNODE")) {
            reference = hiddenNode();
        }
        // A reference node that is part of the mesh turns by freedoms that no element of a solid has.
        int rotation = entry.has("ROTNODE") ? defined.node(entry, "ROTNODE") : -1;
        if (reference >= 0) {
            constraints.add(new Constraint.Rigid(
                    entry.place(),
                    reference,
                    rotation,
                    Arrays.stream(nodes.toArray()).sorted().distinct().toArray(),
                    entry.has("PINNSET") ? 0b111 : 0b111111,
                    true));
        }
    }

    /** The node at the origin that CalculiX makes for a rigid body without a reference node. */
    private int hiddenNode() {
        int label = Arrays.stream(mesh.nodeLabels().numbers()).max().orElse(0);
        return mesh.addNode("(generated).", label == Integer.MAX_VALUE ? 0 : label + 1, Vec3.ZERO);
    }

    void coupling(Entry entry, @Nullable Entry kind) {
        entry.ignore("CONSTRAINTNAME");
        entry.required("REFNODE");
        int reference = defined.node(entry, "REFNODE");
        Definitions.Surface surface = defined.surface(entry, entry.place(), entry.required("SURFACE"));
        if (kind == null) {
            entry.malformed(entry.place(), "no kind of coupling", "*KINEMATIC or *DISTRIBUTING on the next line");
            return;
        }
        int directions = kind.rowCount() == 0 ? 0b111111 : 0;
        for (Row row : kind.rows()) {
            int first = row.integer(0, "a freedom from 1 to 6");
            int last = row.blank(1) ? first : row.integer(1, "a freedom from 1 to 6");
            for (int direction = Math.max(1, first); direction <= Math.min(last, Model.FREEDOMS); direction++) {
                directions |= 1 << (direction - 1);
            }
        }
        kind.choice("WEIGHTINGMETHOD", List.of("UNIFORM"), "LINEAR", "QUADRATIC", "CUBIC");
        kind.ignore("COUPLING", "ROTATIONALCOUPLING");
        boolean kinematic = kind.id().equals("KINEMATIC");
        if (defined.orientation(entry) != null
                && (entry.dialect() == Dialect.CALCULIX || (kinematic && (directions & 7) != 7))) {
            entry.unread(entry.place(), "*COUPLING, ORIENTATION");
        }
        if (reference < 0 || surface.nodes().length == 0) {
            return;
        }
        constraints.add(
                kinematic
                        ? new Constraint.Rigid(entry.place(), reference, -1, surface.nodes(), directions, false)
                        : distributing(
                                entry,
                                reference,
                                surface.nodes(),
                                shares(surface),
                                entry.dialect() == Dialect.CALCULIX || directions > 7));
    }

    /** A node's share of a surface's area and of its first moment, which spread a force and a moment consistently. */
    private record Share(double area, Vec3 moment) {}

    private Share share(int node, double weight) {
        return new Share(weight, mesh.position(node).times(weight));
    }

    private List<Share> shares(Definitions.Surface surface) {
        Share[] shares = Arrays.stream(surface.nodes())
                .mapToObj(node -> share(node, surface.faces().isEmpty() ? 1 : 0))
                .toArray(Share[]::new);
        for (Face face : surface.faces()) {
            int[] nodes = mesh.nodes(face);
            double[] coordinates = mesh.coordinates(nodes);
            for (ShapePoint point : Quadrature.fine(mesh.shape(face))) {
                Vec3 position = point.position(coordinates);
                double area = point.weight()
                        * point.measure(coordinates)
                        * (mesh.family(face.element()) == Family.AXISYMMETRIC ? position.x() : 1);
                for (int a = 0; a < nodes.length; a++) {
                    int at = Arrays.binarySearch(surface.nodes(), nodes[a]);
                    shares[at] = new Share(
                            shares[at].area() + area * point.values()[a],
                            shares[at].moment().plus(position.times(area * point.values()[a])));
                }
            }
        }
        return List.of(shares);
    }

    private static Constraint distributing(
            Entry entry, int reference, int[] nodes, List<Share> shares, boolean turning) {
        double total = shares.stream().mapToDouble(Share::area).sum();
        if (!(total > 0)) {
            entry.malformed(entry.place(), "weights that sum to zero", "a surface or nodes of positive weight");
        }
        double scale = total > 0 ? 1 / total : 0;
        return new Constraint.Distributing(
                entry.place(),
                reference,
                nodes,
                shares.stream().mapToDouble(share -> scale * share.area()).toArray(),
                shares.stream().map(share -> share.moment().times(scale)).toArray(Vec3[]::new),
                turning);
    }

    void distributingCoupling(Entry entry) {
        int[] carriers = defined.elements.members(entry, entry.place(), entry.required("ELSET"));
        IntArrayList nodes = new IntArrayList();
        List<Share> shares = new ArrayList<>();
        for (Row row : entry.rows()) {
            for (int node : defined.nodes.resolve(entry, row, 0)) {
                nodes.add(node);
                shares.add(share(node, row.number(1, 1)));
            }
        }
        if (carriers.length > 0 && mesh.nodes(carriers[0]).length > 0 && !nodes.isEmpty()) {
            constraints.add(distributing(
                    entry, mesh.node(carriers[0], 0), nodes.toArray(), shares, entry.dialect() == Dialect.ABAQUS));
        }
    }
}

package org.femadvisor.format.inp;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.mesh.Face;
import org.femadvisor.fem.mesh.Family;
import org.femadvisor.fem.mesh.Mesh;
import org.femadvisor.fem.mesh.Quadrature;
import org.femadvisor.fem.mesh.ShapePoint;
import org.femadvisor.fem.model.Constraint;
import org.femadvisor.fem.model.Model;
import org.jspecify.annotations.Nullable;

/** Reads kinematic and distributing couplings. */
final class CouplingCards {
    private final Definitions defined;
    private final Mesh mesh;
    private final List<Constraint> constraints = new ArrayList<>();

    private final IntToDoubleFunction measure;
    /** By node, the square of the radius of gyration of the beam or shell section there. Made when it is first needed. */
    private double[] gyration = {};

    /** {@code measure} gives a shell's thickness or a beam's area. */
    CouplingCards(Definitions defined, IntToDoubleFunction measure) {
        this.measure = measure;
        this.defined = defined;
        this.mesh = defined.mesh;
    }

    List<Constraint> constraints() {
        return constraints;
    }

    void coupling(Entry entry, @Nullable Entry kind) {
        entry.labels("CONSTRAINTNAME");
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
        kind.withoutEffect("the reference node follows the mean motion of the faces", "COUPLING", "ROTATIONALCOUPLING");
        boolean kinematic = kind.id().equals("KINEMATIC");
        boolean someRotations = directions >> 3 != 0 && directions >> 3 != 7;
        if (defined.orientation(entry) != null
                && (entry.calculix() || someRotations || (kinematic && (directions & 7) != 7))) {
            entry.unread(entry.place(), "*COUPLING, ORIENTATION");
        }
        if (reference < 0 || surface.nodes().length == 0) {
            return;
        }
        if (kinematic) {
            if (entry.calculix() && directions > 7) {
                kind.convention(kind.place(), "kinematic-freedoms", "");
            }
            constraints.add(new Constraint.Rigid(entry.place(), reference, -1, surface.nodes(), directions, false));
            return;
        }
        if (entry.calculix() && surface.faces().isEmpty()) {
            entry.convention(entry.place(), "coupling-on-nodes", "");
        } else if (!entry.calculix()
                && someRotations
                && mesh.family(
                                        surface.faces().isEmpty()
                                                ? 0
                                                : surface.faces().get(0).element())
                                .freedoms()
                        != 0b11) {
            kind.unread(kind.place(), Role.HOLD, "*DISTRIBUTING with some of the rotations");
        }
        if (entry.calculix()
                && surface.faces().stream()
                        .anyMatch(face -> face.side() >= 0 && mesh.family(face.element()) == Family.SHELL)) {
            entry.convention(entry.place(), "coupling-on-shell-edge", "");
        }
        defined.distributingNodes.set(reference);
        int listed = entry.calculix() && kind.rowCount() == 0 ? 0b111 : directions;
        constraints.add(distributing(
                entry,
                reference,
                surface.nodes(),
                shares(surface, entry.calculix()),
                entry.calculix() || directions > 7,
                listed));
    }

    /** A node's share of a surface's area and of its first moment, which spread a force and a moment consistently. */
    private record Share(double area, Vec3 moment) {}

    private Share share(int node, double weight) {
        return new Share(weight, mesh.position(node).times(weight));
    }

    /** With {@code atNodes}, each share of a solid's face sits at its node, as CalculiX has it. */
    private List<Share> shares(Definitions.Surface surface, boolean atNodes) {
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
                            shares[at]
                                    .moment()
                                    .plus((atNodes && mesh.family(face.element()) == Family.SOLID
                                                    ? mesh.position(nodes[a])
                                                    : position)
                                            .times(area * point.values()[a])));
                }
            }
        }
        return List.of(shares);
    }

    private double gyration(int node) {
        if (gyration.length == 0) {
            gyration = new double[mesh.nodeCount()];
            for (int element = 0; element < mesh.elementCount(); element++) {
                double size = mesh.family(element).structural() ? measure.applyAsDouble(element) : 0;
                for (int member : size > 0 ? mesh.nodes(element) : new int[0]) {
                    gyration[member] = (mesh.family(element) == Family.SHELL ? size * size : size) / 12;
                }
            }
        }
        return gyration[node];
    }

    private Constraint distributing(
            Entry entry, int reference, int[] nodes, List<Share> shares, boolean turning, int listed) {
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
                Arrays.stream(nodes).mapToDouble(this::gyration).toArray(),
                turning,
                listed);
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
            constraints.add(
                    distributing(entry, mesh.node(carriers[0], 0), nodes.toArray(), shares, !entry.calculix(), 0));
        }
    }
}

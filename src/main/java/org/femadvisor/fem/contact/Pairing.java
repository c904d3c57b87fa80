package org.femadvisor.fem.contact;

import com.carrotsearch.hppc.IntDoubleHashMap;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.mesh.Face;
import org.femadvisor.fem.mesh.FaceSearch;
import org.femadvisor.fem.mesh.Quadrature;
import org.femadvisor.fem.mesh.ShapePoint;
import org.femadvisor.fem.model.Constraint;
import org.femadvisor.fem.model.Model;
import org.jspecify.annotations.Nullable;

/**
 * Finds what each slave node faces. Node-to-surface contact takes the nearest point of the master. Surface-to-surface
 * contact takes the mean over the node's faces, integrated piece by piece as mortar methods do, and so passes the patch test
 * (Puso and Laursen, CMAME 193, 2004).
 */
public final class Pairing {
    /** A node meets no face whose normal has this cosine, or more, with its own. */
    private static final double ALIKE = 0.5;

    private final Model model;
    private final double[] displacement;

    /** Many pairs may name the same master surface. */
    private final IdentityHashMap<List<Face>, MasterSurface> masters = new IdentityHashMap<>();

    /** For the surfaces as some displacements place them. */
    public Pairing(Model model, double[] displacement) {
        this.model = model;
        this.displacement = displacement;
    }

    public List<NodalGap> links(Constraint.Contact pair) {
        return pair.nodeToSurface() || pair.slaveFaces().isEmpty() ? ofNodes(pair) : ofFaces(pair);
    }

    /** The cosine between the outward normals where the surfaces are nearest; -1 if that cannot be told. */
    public double alignment(Constraint.Contact pair) {
        MasterSurface surface = master(pair);
        record Meeting(double distance, double cosine, double size) {}
        List<Meeting> all = pair.slaveFaces().stream()
                .filter(face -> !surface.sides().containsKey(face))
                .map(face -> ContactFace.of(model, face, this::position))
                .flatMap(side -> surface
                        .search()
                        .nearest(side.centre(), Double.POSITIVE_INFINITY, face -> true)
                        .map(hit -> new Meeting(
                                hit.distance(),
                                side.outward().dot(surface.side(hit.face()).outward()),
                                side.radius()))
                        .stream())
                .toList();
        double least = all.stream().mapToDouble(Meeting::distance).min().orElse(0);
        return all.stream()
                .filter(meeting -> meeting.distance() <= least + 0.5 * meeting.size())
                .mapToDouble(Meeting::cosine)
                .min()
                .orElse(-1);
    }

    private Vec3 position(int node) {
        return model.mesh().position(node).plus(Vec3.of(displacement, Model.freedom(node, 0)));
    }

    private MasterSurface master(Constraint.Contact pair) {
        return masters.computeIfAbsent(pair.masterFaces(), faces -> MasterSurface.of(model, faces, this::position));
    }

    /** The sums that make one link. */
    private final class Sums {
        private final IntDoubleHashMap weights = new IntDoubleHashMap();
        private Vec3 normal = Vec3.ZERO;
        private double clearance;
        private double area;
        private double size;

        void add(int[] nodes, double[] values, double factor) {
            for (int a = 0; a < nodes.length; a++) {
                weights.addTo(nodes[a], factor * values[a]);
            }
        }

        void add(double share, Vec3 outward, double gap, double radius) {
            area += share;
            normal = normal.plus(outward.times(share));
            clearance += share * gap;
            size = Math.max(size, 2 * radius);
        }

        Sums join(Sums other) {
            for (int node : other.weights.keys().toArray()) {
                weights.addTo(node, other.weights.get(node));
            }
            area += other.area;
            normal = normal.plus(other.normal);
            clearance += other.clearance;
            size = Math.max(size, other.size);
            return this;
        }

        NodalGap link(int slave) {
            int[] nodes = Arrays.stream(weights.keys().toArray()).sorted().toArray();
            double[] shares = Arrays.stream(nodes)
                    .mapToDouble(node -> weights.get(node) / area)
                    .toArray();
            double moved = new NodalGap(slave, nodes, shares, normal.unit(), 0, area, size).clearance(displacement);
            return new NodalGap(slave, nodes, shares, normal.unit(), moved - clearance / area, area, size);
        }
    }

    /** What lies deeper behind a face than the faces are wide has come there some other way. */
    private static boolean behind(double gap, ContactFace master, double radius) {
        return gap < -3 * Math.max(master.radius(), radius);
    }

    private List<NodalGap> ofNodes(Constraint.Contact pair) {
        MasterSurface surface = master(pair);
        Map<Integer, Sums> own = new HashMap<>();
        for (Face face : pair.slaveFaces()) {
            ContactFace side = ContactFace.of(model, face, this::position);
            for (ShapePoint point : Quadrature.fine(side.shape())) {
                double[] shares = side.shares(point);
                for (int a = 0; a < shares.length; a++) {
                    own.computeIfAbsent(side.nodes()[a], node -> new Sums())
                            .add(
                                    shares[a] * point.weight() * area(side, point),
                                    side.outward(),
                                    side.skin(),
                                    side.radius());
                }
            }
        }
        return Arrays.stream(pair.slaves())
                .parallel()
                .mapToObj(node -> ofNode(surface, node, own.get(node)))
                .flatMap(Optional::stream)
                .toList();
    }

    private double area(ContactFace side, ShapePoint point) {
        return point.measure(side.coordinates()) * model.breadth(side.face(), point.position(side.coordinates()));
    }

    /** A node without a face has an area of one, so that the law gives its force. */
    private Optional<NodalGap> ofNode(MasterSurface surface, int node, @Nullable Sums own) {
        FaceSearch.Filter facing = new FaceSearch.Filter(
                own == null ? Vec3.ZERO : own.normal.unit(),
                ALIKE,
                face -> !surface.side(face).has(node));
        return surface.search()
                .nearest(position(node), Double.POSITIVE_INFINITY, facing)
                .flatMap(hit -> {
                    ContactFace master = surface.side(hit.face());
                    Vec3 outward = master.outward(hit.at());
                    Vec3 apart = position(node).minus(hit.point());
                    double gap = apart.dot(outward) - master.skin() - (own == null ? 0 : own.clearance / own.area);
                    if (behind(gap, master, 0)
                            || apart.across(outward).norm()
                                    > 0.05 * master.radius() + 0.7 * Math.abs(apart.dot(outward))) {
                        return Optional.empty();
                    }
                    double area = own == null ? 1 : own.area;
                    Sums sums = new Sums();
                    sums.add(
                            area,
                            outward,
                            gap,
                            own == null ? master.radius() : Math.min(master.radius(), own.size / 2));
                    sums.add(new int[] {node}, new double[] {1}, area);
                    sums.add(master.nodes(), hit.at().values(), -area);
                    return Optional.of(sums.link(node));
                });
    }

    private List<NodalGap> ofFaces(Constraint.Contact pair) {
        MasterSurface surface = master(pair);
        Map<Integer, Sums> all = new TreeMap<>();
        pair.slaveFaces().parallelStream()
                .map(face -> ofFace(surface, ContactFace.of(model, face, this::position)))
                .forEachOrdered(own -> own.forEach((node, sums) -> all.merge(node, sums, Sums::join)));
        return all.entrySet().stream()
                .filter(entry -> entry.getValue().area > 0)
                .map(entry -> entry.getValue().link(entry.getKey()))
                .toList();
    }

    private Map<Integer, Sums> ofFace(MasterSurface surface, ContactFace slave) {
        Map<Integer, Sums> own = new HashMap<>();
        for (ContactFace master : surface.opposite(slave)) {
            Overlap.of(slave, master).forEach(point -> integrate(slave, master, point, own));
        }
        return own;
    }

    private void integrate(ContactFace slave, ContactFace master, Overlap.Point point, Map<Integer, Sums> own) {
        ShapePoint flat = slave.along(point.position(), slave.outward(), true);
        ShapePoint here = slave.shape().quadratic() ? slave.shape().at(flat.natural(), 0) : flat;
        Vec3 position = here.position(slave.coordinates());
        ShapePoint there = master.along(position, slave.outward(), false);
        Vec3 outward = master.outward(there);
        double gap = position.minus(there.position(master.coordinates())).dot(outward) - slave.skin() - master.skin();
        double area = point.weight()
                * area(slave, here)
                / Math.abs(flat.normal(slave.coordinates()).dot(slave.outward()));
        double[] shares = slave.shares(here);
        for (int a = 0; a < shares.length && !behind(gap, master, slave.radius()); a++) {
            Sums sums = own.computeIfAbsent(slave.nodes()[a], node -> new Sums());
            sums.add(area * shares[a], outward, gap, slave.radius());
            sums.add(slave.nodes(), here.values(), area * shares[a]);
            sums.add(master.nodes(), there.values(), -area * shares[a]);
        }
    }
}

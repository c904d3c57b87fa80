package org.femadvisor.format.inp.cards.constraint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.femadvisor.fem.algebra.Dense;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.mesh.Face;
import org.femadvisor.fem.mesh.FaceSearch;
import org.femadvisor.fem.mesh.Family;
import org.femadvisor.fem.mesh.Mesh;
import org.femadvisor.fem.model.Constraint;
import org.femadvisor.format.inp.draft.ModelDraft;
import org.femadvisor.format.inp.draft.Surface;
import org.femadvisor.format.inp.input.CardInput;

/** Bonds each slave node of a tie to the master face that is within reach of it. */
final class TieBonding {
    /** The default reach as a share of the typical size, in CalculiX and in Abaqus. */
    private static final double CALCULIX_REACH = 0.025;

    private static final double ABAQUS_REACH = 0.05;

    /** On a curved surface a node off an inner edge also seems to overhang, by up to this share of its distance. */
    private static final double RIM_ALLOWANCE = 0.4;

    /** The triangles by which CalculiX stands in for a face, by its number of nodes. */
    private static final Map<Integer, int[][]> TRIANGLES = Map.of(
            3, new int[][] {{0, 1, 2}},
            4, new int[][] {{0, 1, 3}, {1, 2, 3}},
            6, new int[][] {{0, 3, 5}, {3, 1, 4}, {5, 4, 2}, {3, 4, 5}},
            8, new int[][] {{0, 4, 7}, {4, 1, 5}, {6, 5, 2}, {7, 6, 3}, {7, 4, 6}, {4, 5, 6}});

    /** A tolerance of zero asks for the default. */
    record Pair(CardInput card, int[] slaves, Surface master, double tolerance, boolean adjust) {}

    private record Triangle(Vec3 a, Vec3 b, Vec3 c) {
        Vec3 centre() {
            return a.plus(b).plus(c).times(1.0 / 3);
        }

        Vec3 twiceArea() {
            return b.minus(a).cross(c.minus(a));
        }

        /** The mean distance from its centre to its sides. */
        double size() {
            return DoubleStream.of(
                            b.minus(a).norm(), c.minus(b).norm(), a.minus(c).norm())
                    .map(side -> side > 0 ? twiceArea().norm() / (9 * side) : 0)
                    .sum();
        }
    }

    /** The share of the default reach within which CalculiX, with its own choice of triangle, may decide otherwise. */
    private static final double DOUBT = 0.2;

    private final Mesh mesh;
    private final IntToDoubleFunction thickness;

    private final Map<Integer, Vec3> moved;

    TieBonding(ModelDraft model) {
        mesh = model.mesh;
        thickness = model.sections()::measure;
        moved = model.movedByTies;
    }

    /**
     * The ties of all cards. CalculiX has one default reach for them all, from the triangles of all master faces
     * (gentiedmpc.f).
     */
    List<Constraint> bond(List<Pair> pairs) {
        double commonReach = CALCULIX_REACH
                * pairs.stream()
                        .flatMap(pair -> pair.master().faces().stream())
                        .filter(this::solid)
                        .flatMap(this::triangles)
                        .mapToDouble(Triangle::size)
                        .average()
                        .orElse(0);
        return pairs.stream().map(pair -> bond(pair, commonReach)).toList();
    }

    private boolean solid(Face face) {
        return mesh.family(face.element()) == Family.SOLID;
    }

    private Stream<Triangle> triangles(Face face) {
        int[] nodes = mesh.nodes(face);
        return Arrays.stream(TRIANGLES.getOrDefault(nodes.length, new int[0][]))
                .map(corners -> new Triangle(
                        mesh.position(nodes[corners[0]]),
                        mesh.position(nodes[corners[1]]),
                        mesh.position(nodes[corners[2]])));
    }

    private Constraint bond(Pair pair, double commonReach) {
        List<Face> faces = pair.master().faces();
        boolean calculix = pair.card().calculix();
        double size = faces.stream()
                .mapToDouble(face -> 2 * mesh.radius(mesh.nodes(face)))
                .average()
                .orElse(0);
        double halfThickness = faces.stream()
                .mapToDouble(face -> face.side() < 0 ? thickness.applyAsDouble(face.element()) / 2 : 0)
                .max()
                .orElse(0);
        double reach = pair.tolerance() > 0
                ? pair.tolerance()
                : halfThickness + size * (calculix ? CALCULIX_REACH : ABAQUS_REACH);
        FaceSearch search = new FaceSearch(mesh, faces);
        List<Constraint.Bond> bonds = new ArrayList<>();
        int missed = 0;
        for (int node : pair.slaves()) {
            if (Arrays.binarySearch(pair.master().nodes(), node) >= 0) {
                continue;
            }
            Optional<FaceSearch.Hit> hit = search.nearest(
                            mesh.position(node), reach + (calculix ? commonReach : 0), face -> true)
                    .filter(found -> (calculix && solid(found.face()))
                            ? withinTriangles(pair, node, found, commonReach)
                            : found.distance() <= reach);
            if (hit.isPresent()) {
                bonds.add(attach(node, hit.get(), size, pair.adjust()));
            } else {
                missed++;
            }
        }
        return new Constraint.Tie(pair.card().place(), pair.card().value("NAME"), bonds, missed);
    }

    /** CalculiX measures the gap to the flat triangle. Past the rim of the surface only its default reach counts. */
    private boolean withinTriangles(Pair pair, int node, FaceSearch.Hit hit, double commonReach) {
        Vec3 position = mesh.position(node);
        Triangle nearest = triangles(hit.face())
                .min(Comparator.comparingDouble(
                        triangle -> triangle.centre().minus(position).norm()))
                .orElseThrow();
        Vec3 normal = nearest.twiceArea().unit();
        double gap = Math.abs(position.minus(nearest.a()).dot(normal));
        double overhang = position.minus(hit.point()).across(normal).norm() - RIM_ALLOWANCE * hit.distance();
        if (pair.tolerance() == 0 && gap > (1 - DOUBT) * commonReach) {
            pair.card()
                    .convention(
                            pair.card().place(),
                            gap > (1 + DOUBT) * commonReach ? "tie-reach" : "tie-reach-borderline",
                            pair.card().value("NAME"));
        }
        return overhang <= commonReach && gap <= (pair.tolerance() > 0 ? pair.tolerance() : commonReach);
    }

    private Constraint.Bond attach(int node, FaceSearch.Hit hit, double size, boolean adjust) {
        int[] masters = mesh.nodes(hit.face());
        int[] felt = IntStream.range(0, masters.length)
                .filter(i -> Math.abs(hit.at().values()[i]) > 1e-12)
                .toArray();
        boolean onArm = mesh.family(hit.face().element()) == Family.SHELL && hit.distance() > 1e-9 * size;
        Constraint.Bond bond = new Constraint.Bond(
                node,
                Arrays.stream(felt).map(i -> masters[i]).toArray(),
                Dense.gather(hit.at().values(), felt),
                onArm ? mesh.position(node).minus(hit.point()) : Vec3.ZERO);
        if (adjust && hit.distance() > 1e-12 * size && hit.face().side() >= 0) {
            moved.putIfAbsent(node, mesh.position(node));
            mesh.move(node, hit.point());
        }
        return bond;
    }
}

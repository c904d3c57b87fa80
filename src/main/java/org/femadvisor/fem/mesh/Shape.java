package org.femadvisor.fem.mesh;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.femadvisor.fem.algebra.Vec3;
import org.jspecify.annotations.Nullable;

/**
 * The reference cells, with nodes and faces numbered as both dialects do. Corners come first, then one midside node
 * for each edge. A face's corners turn about its inward normal.
 */
@SuppressWarnings("ImmutableEnumChecker") // The tables are private and never written after construction.
public enum Shape {
    /** Nodes without a geometry between them: masses, springs, elements of unknown kind. */
    POINTS(0, "0,0,0", "", "", "000"),
    LINE2(1, "-1,0,0 1,0,0", "01", "", "000 100"),
    LINE3(LINE2, "200"),
    TRI3(2, "0,0,0 1,0,0 0,1,0", "01 12 20", "01 12 20", "000 100 010"),
    TRI6(TRI3, "110 200 020"),
    QUAD4(2, "-1,-1,0 1,-1,0 1,1,0 -1,1,0", "01 12 23 30", "01 12 23 30", "000 100 010 110"),
    QUAD8(QUAD4, "200 020 210 120"),
    TET4(3, "0,0,0 1,0,0 0,1,0 0,0,1", "01 12 20 03 13 23", "012 031 132 230", "000 100 010 001"),
    TET10(TET4, "110 101 011 200 020 002"),
    WEDGE6(
            3,
            "0,0,-1 1,0,-1 0,1,-1 0,0,1 1,0,1 0,1,1",
            "01 12 20 34 45 53 03 14 25",
            "012 354 0341 1452 2530",
            "000 100 010 001 101 011"),
    WEDGE15(WEDGE6, "110 200 020 111 201 021 002 102 012"),
    HEX8(
            3,
            "-1,-1,-1 1,-1,-1 1,1,-1 -1,1,-1 -1,-1,1 1,-1,1 1,1,1 -1,1,1",
            "01 12 23 30 45 56 67 74 04 15 26 37",
            "0123 4765 0451 1562 2673 3740",
            "000 100 010 001 110 101 011 111"),
    HEX20(HEX8, "200 020 002 210 201 120 021 102 012 211 121 112");

    private final int dimension;
    private final @Nullable Shape linear;
    private final Vec3[] nodes;
    private final int[][] edges;
    private final int[][] faces;
    private final int[][] monomials;
    private final DMatrixRMaj coefficients;

    Shape(int dimension, String corners, String edges, String faces, String monomials) {
        this.dimension = dimension;
        this.linear = null;
        this.nodes = Arrays.stream(corners.split(" "))
                .map(corner -> Vec3.of(
                        Arrays.stream(corner.split(","))
                                .mapToDouble(Double::parseDouble)
                                .toArray(),
                        0))
                .toArray(Vec3[]::new);
        this.edges = digits(edges);
        this.faces = digits(faces);
        this.monomials = digits(monomials);
        this.coefficients = interpolate(nodes, this.monomials);
    }

    Shape(Shape linear, String furtherMonomials) {
        this.dimension = linear.dimension;
        this.linear = linear;
        this.edges = linear.edges;
        this.nodes = Stream.concat(
                        Arrays.stream(linear.nodes),
                        Arrays.stream(edges)
                                .map(edge -> linear.nodes[edge[0]]
                                        .plus(linear.nodes[edge[1]])
                                        .times(0.5)))
                .toArray(Vec3[]::new);
        this.faces = Arrays.stream(linear.faces).map(linear::withMidsides).toArray(int[][]::new);
        this.monomials = Stream.concat(Arrays.stream(linear.monomials), Arrays.stream(digits(furtherMonomials)))
                .toArray(int[][]::new);
        this.coefficients = interpolate(nodes, monomials);
    }

    private static int[][] digits(String words) {
        return Arrays.stream(words.split(" "))
                .filter(word -> !word.isEmpty())
                .map(word -> word.chars().map(c -> c - '0').toArray())
                .toArray(int[][]::new);
    }

    private int[] withMidsides(int[] face) {
        int sides = face.length == 2 ? 1 : face.length;
        int[] all = Arrays.copyOf(face, face.length + sides);
        for (int side = 0; side < sides; side++) {
            int ends = (1 << face[side]) | (1 << face[(side + 1) % face.length]);
            for (int edge = 0; edge < edges.length; edge++) {
                if (ends == ((1 << edges[edge][0]) | (1 << edges[edge][1]))) {
                    all[face.length + side] = nodes.length + edge;
                }
            }
        }
        return all;
    }

    /** The shape functions are the combinations of the monomials that are one at one node and zero at the others. */
    private static DMatrixRMaj interpolate(Vec3[] nodes, int[][] monomials) {
        DMatrixRMaj matrix = new DMatrixRMaj(nodes.length, nodes.length);
        for (int node = 0; node < nodes.length; node++) {
            for (int m = 0; m < nodes.length; m++) {
                matrix.set(node, m, monomial(monomials[m], nodes[node], -1));
            }
        }
        CommonOps_DDRM.invert(matrix);
        return matrix;
    }

    private static double monomial(int[] powers, Vec3 at, int derivative) {
        double value = 1;
        for (int axis = 0; axis < 3; axis++) {
            int power = powers[axis];
            if (axis == derivative) {
                value *= power--;
            }
            for (int k = 0; k < power; k++) {
                value *= at.get(axis);
            }
        }
        return value;
    }

    private double[] evaluate(Vec3 at, int derivative) {
        double[] values = new double[nodes.length];
        for (int m = 0; m < values.length; m++) {
            double term = monomial(monomials[m], at, derivative);
            for (int node = 0; node < values.length; node++) {
                values[node] += term * coefficients.unsafe_get(m, node);
            }
        }
        return values;
    }

    /** The shape functions and their derivatives at a point of the reference cell. */
    public ShapePoint at(Vec3 point, double weight) {
        return new ShapePoint(
                point,
                weight,
                evaluate(point, -1),
                IntStream.range(0, dimension)
                        .mapToObj(axis -> evaluate(point, axis))
                        .toArray(double[][]::new));
    }

    public int dimension() {
        return dimension;
    }

    public int nodeCount() {
        return nodes.length;
    }

    public int cornerCount() {
        return linear().nodes.length;
    }

    public Shape linear() {
        return linear == null ? this : linear;
    }

    public boolean quadratic() {
        return linear != null;
    }

    public boolean simplex() {
        return cornerCount() == dimension + 1;
    }

    /** Whether this is a quadrilateral or a brick. */
    public boolean box() {
        return dimension > 1 && cornerCount() == 1 << dimension;
    }

    public Vec3 node(int index) {
        return nodes[index];
    }

    public Vec3 centre() {
        return Arrays.stream(nodes).reduce(Vec3.ZERO, Vec3::plus).times(1.0 / nodes.length);
    }

    public int edgeCount() {
        return edges.length;
    }

    public int edgeEnd(int edge, int end) {
        return edges[edge][end];
    }

    public int faceCount() {
        return faces.length;
    }

    public int faceNode(int face, int index) {
        return faces[face][index];
    }

    public Shape faceShape(int face) {
        return switch (faces[face].length) {
            case 2 -> LINE2;
            case 3 -> dimension == 2 ? LINE3 : TRI3;
            case 4 -> QUAD4;
            case 6 -> TRI6;
            default -> QUAD8;
        };
    }

    /** The nearest point inside the reference cell of a line, triangle or quadrilateral. */
    public Vec3 clamp(Vec3 point) {
        if (linear() != TRI3) {
            return new Vec3(Math.max(-1, Math.min(1, point.x())), Math.max(-1, Math.min(1, point.y())), 0);
        }
        double r = Math.max(0, point.x());
        double s = Math.max(0, point.y());
        return new Vec3(r, s, 0).times(1 / Math.max(1, r + s));
    }
}

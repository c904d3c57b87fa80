package org.femadvisor.fem.space;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.mesh.Face;
import org.femadvisor.fem.mesh.Mesh;
import org.femadvisor.fem.mesh.Shape;
import org.femadvisor.fem.mesh.ShapePoint;

/** Integrated Legendre polynomials up to any order on the edges and interiors of a mesh of four-node quadrilaterals. */
final class HierarchicQuadrilaterals implements Interpolation {
    /** The product of two functions of one coordinate. Those of index 0 and 1 are linear, and each other has that degree. */
    private record Product(int first, int second, double sign) {}

    private record Products(Shape shape, int degree, List<Product> products) implements Basis {
        @Override
        public ShapePoint at(Vec3 natural, double weight) {
            double[] values = new double[products.size()];
            double[][] derivatives = new double[shape.dimension()][values.length];
            for (int k = 0; k < values.length; k++) {
                Product product = products.get(k);
                double across = product.sign() * (shape.dimension() == 1 ? 1 : value(product.second(), natural.y()));
                values[k] = value(product.first(), natural.x()) * across;
                derivatives[0][k] = slope(product.first(), natural.x()) * across;
                if (shape.dimension() == 2) {
                    derivatives[1][k] =
                            product.sign() * value(product.first(), natural.x()) * slope(product.second(), natural.y());
                }
            }
            return new ShapePoint(natural, weight, values, derivatives);
        }
    }

    private final Mesh mesh;
    private final int order;
    private final List<int[]> nodesOf = new ArrayList<>();
    private final Map<Set<Integer>, Integer> firstFunction = new HashMap<>();

    HierarchicQuadrilaterals(Mesh mesh, int order) {
        this.mesh = mesh;
        this.order = order;
        IntStream.range(0, mesh.nodeCount()).forEach(node -> nodesOf.add(new int[] {node}));
        for (int element = 0; element < mesh.elementCount(); element++) {
            for (int side = 0; side < 4; side++) {
                number(mesh.nodes(new Face(element, side)));
            }
            number(mesh.nodes(element));
        }
    }

    private static double legendre(int degree, double x) {
        return degree < 2
                ? Math.pow(x, degree)
                : ((2 * degree - 1) * x * legendre(degree - 1, x) - (degree - 1) * legendre(degree - 2, x)) / degree;
    }

    private static double value(int index, double x) {
        return index < 2
                ? (1 + (2 * index - 1) * x) / 2
                : (legendre(index, x) - legendre(index - 2, x)) / (2 * index - 1);
    }

    private static double slope(int index, double x) {
        return index < 2 ? index - 0.5 : legendre(index - 1, x);
    }

    private static Set<Integer> key(int[] nodes) {
        return Arrays.stream(nodes).boxed().collect(Collectors.toSet());
    }

    private int count(int[] nodes) {
        return nodes.length == 2 ? order - 1 : (order - 1) * (order - 1);
    }

    private void number(int[] nodes) {
        if (firstFunction.putIfAbsent(key(nodes), nodesOf.size()) == null) {
            nodesOf.addAll(Collections.nCopies(count(nodes), nodes));
        }
    }

    private IntStream functionsOn(int[] nodes) {
        int first = firstFunction.get(key(nodes));
        return IntStream.range(first, first + count(nodes));
    }

    /** An edge's functions run from its lower node to its higher, so the odd ones change sign against that. */
    private static double sign(int degree, boolean ascending) {
        return ascending || degree % 2 == 0 ? 1 : -1;
    }

    @Override
    public int functionCount() {
        return nodesOf.size();
    }

    @Override
    public Basis basis(int element) {
        List<Product> products = new ArrayList<>(
                List.of(new Product(0, 0, 1), new Product(1, 0, 1), new Product(1, 1, 1), new Product(0, 1, 1)));
        for (int side = 0; side < 4; side++) {
            int[] ends = mesh.nodes(new Face(element, side));
            int fixed = side == 1 || side == 2 ? 1 : 0;
            for (int degree = 2; degree <= order; degree++) {
                double sign = sign(degree, (ends[0] < ends[1]) == (side < 2));
                products.add(side % 2 == 0 ? new Product(degree, fixed, sign) : new Product(fixed, degree, sign));
            }
        }
        for (int k = 0; k < (order - 1) * (order - 1); k++) {
            products.add(new Product(2 + k % (order - 1), 2 + k / (order - 1), 1));
        }
        return new Products(Shape.QUAD4, order, products);
    }

    @Override
    public int[] functions(int element) {
        IntStream edges = IntStream.range(0, 4).flatMap(side -> functionsOn(mesh.nodes(new Face(element, side))));
        return IntStream.concat(
                        IntStream.concat(Arrays.stream(mesh.nodes(element)), edges), functionsOn(mesh.nodes(element)))
                .toArray();
    }

    @Override
    public Basis basis(Face face) {
        int[] ends = mesh.nodes(face);
        return new Products(
                Shape.LINE2,
                order,
                IntStream.rangeClosed(0, order)
                        .mapToObj(k -> new Product(k, 0, k < 2 ? 1 : sign(k, ends[0] < ends[1])))
                        .toList());
    }

    @Override
    public int[] functions(Face face) {
        return IntStream.concat(Arrays.stream(mesh.nodes(face)), functionsOn(mesh.nodes(face)))
                .toArray();
    }

    @Override
    public int[] nodes(int function) {
        return nodesOf.get(function);
    }
}

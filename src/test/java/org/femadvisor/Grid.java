package org.femadvisor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.mesh.Shape;
import org.femadvisor.format.inp.dialect.Dialect;
import org.femadvisor.format.inp.dialect.Vocabulary;

/** A structured mesh of any continuum element on the unit square or cube, mapped into space and written as cards. */
public final class Grid {
    private static final Map<Shape, String> CELLS = Map.of(
            Shape.TRI3,
            "012 023",
            Shape.QUAD4,
            "0123",
            Shape.HEX8,
            "01234567",
            Shape.WEDGE6,
            "012456 023467",
            Shape.TET4,
            "0126 0236 0376 0746 0456 0516");

    private final String type;
    private final Shape shape;
    private final int[] counts;
    private final Map<Vec3, Integer> numbers = new LinkedHashMap<>();
    private final Map<Integer, Vec3> positions = new LinkedHashMap<>();
    private final Map<Integer, List<Vec3>> elements = new LinkedHashMap<>();

    /** Numbers start after {@code offset}. With {@code curved}, midside nodes follow the map instead of the edges. */
    public Grid(String type, int[] counts, UnaryOperator<Vec3> map, boolean curved, int offset) {
        this.type = type;
        this.counts = Arrays.copyOf(counts, 3);
        this.counts[2] = Math.max(1, this.counts[2]);
        shape = Vocabulary.get()
                .element(type, Dialect.ABAQUS)
                .or(() -> Vocabulary.get().element(type, Dialect.CALCULIX))
                .orElseThrow()
                .shape();
        for (int cell = 0; cell < this.counts[0] * this.counts[1] * this.counts[2]; cell++) {
            Vec3 origin = new Vec3(cell % counts[0], cell / counts[0] % counts[1], cell / (counts[0] * counts[1]));
            for (String corners : CELLS.get(shape.linear()).split(" ")) {
                List<Vec3> nodes = new ArrayList<>();
                corners.chars()
                        .forEach(c -> nodes.add(origin.plus(
                                Shape.HEX8.node(c - '0').plus(new Vec3(1, 1, 1)).times(0.5))));
                nodes.forEach(node -> add(node, map.apply(unit(node)), offset));
                for (int edge = 0; shape.quadratic() && edge < shape.edgeCount(); edge++) {
                    Vec3 a = nodes.get(shape.edgeEnd(edge, 0));
                    Vec3 b = nodes.get(shape.edgeEnd(edge, 1));
                    nodes.add(a.plus(b).times(0.5));
                    add(
                            a.plus(b).times(0.5),
                            curved
                                    ? map.apply(unit(a.plus(b).times(0.5)))
                                    : map.apply(unit(a))
                                            .plus(map.apply(unit(b)))
                                            .times(0.5),
                            offset);
                }
                elements.put(offset + elements.size() + 1, nodes);
            }
        }
    }

    /** A box from the origin. */
    public static Grid box(String type, Vec3 size, int... counts) {
        return new Grid(type, counts, p -> new Vec3(p.x() * size.x(), p.y() * size.y(), p.z() * size.z()), false, 0);
    }

    /** A quarter of a ring in the x-y plane: the first index runs outwards, the second from the x axis to the y axis. */
    public static Grid quarterRing(String type, double inner, double outer, double height, int... counts) {
        return new Grid(
                type,
                counts,
                p -> new Vec3(inner + (outer - inner) * p.x(), 0, height * p.z())
                        .rotated(new Vec3(0, 0, p.y() * Math.PI / 2)),
                true,
                0);
    }

    private Vec3 unit(Vec3 index) {
        return new Vec3(index.x() / counts[0], index.y() / counts[1], index.z() / counts[2]);
    }

    private void add(Vec3 index, Vec3 position, int offset) {
        positions.putIfAbsent(numbers.computeIfAbsent(index, key -> offset + numbers.size() + 1), position);
    }

    public Map<Integer, Vec3> positions() {
        return positions;
    }

    /** The nodes in the set ALL and the elements in the set BODY. */
    public String cards() {
        StringBuilder text = new StringBuilder("*NODE, NSET=ALL\n");
        positions.forEach((number, at) ->
                text.append(String.format(Locale.ROOT, "%d, %.12e, %.12e, %.12e\n", number, at.x(), at.y(), at.z())));
        text.append("*ELEMENT, TYPE=").append(type).append(", ELSET=BODY\n");
        elements.forEach((number, nodes) -> {
            text.append(number);
            IntStream.range(0, nodes.size())
                    .forEach(i -> text.append(i == 15 ? ",\n" : ", ").append(numbers.get(nodes.get(i))));
            text.append('\n');
        });
        return text.toString();
    }

    /** The nodes whose place in the unit cube passes. */
    public List<Integer> nodes(Predicate<Vec3> where) {
        return numbers.entrySet().stream()
                .filter(node -> where.test(unit(node.getKey())))
                .map(Map.Entry::getValue)
                .toList();
    }

    public String nodeSet(String name, Predicate<Vec3> where) {
        return "*NSET, NSET=" + name + "\n"
                + nodes(where).stream().map(node -> node + "\n").collect(Collectors.joining());
    }

    /** The sides whose nodes all pass. */
    public String surface(String name, Predicate<Vec3> where) {
        StringBuilder text = new StringBuilder("*SURFACE, NAME=" + name + "\n");
        elements.forEach((number, nodes) -> IntStream.range(0, shape.faceCount())
                .filter(side -> IntStream.range(0, shape.faceShape(side).nodeCount())
                        .allMatch(k -> where.test(unit(nodes.get(shape.faceNode(side, k))))))
                .forEach(side ->
                        text.append(number).append(", S").append(side + 1).append('\n')));
        return text.toString();
    }

    /** As {@link #withSides()}, with a prefix on the names of the sides and of ALL. */
    public String withSides(String prefix) {
        return withSides().replaceAll("(NSET|NAME)=([XYZ][01]|ALL)", "$1=" + prefix + "$2");
    }

    /** The mesh with a node set and a surface on each side: X0, X1, Y0 and so on. */
    public String withSides() {
        StringBuilder text = new StringBuilder(cards());
        for (int side = 0; side < 2 * shape.dimension(); side++) {
            int axis = side / 2;
            int end = side % 2;
            String name = "XYZ".charAt(axis) + "" + end;
            text.append(nodeSet(name, p -> p.get(axis) == end)).append(surface(name, p -> p.get(axis) == end));
        }
        return text.toString();
    }
}

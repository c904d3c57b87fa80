package org.femadvisor.advisor.repair;

import com.carrotsearch.hppc.IntHashSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.mesh.Family;
import org.femadvisor.fem.mesh.Mesh;
import org.femadvisor.fem.mesh.Shape;
import org.femadvisor.fem.model.Place;
import org.femadvisor.format.inp.Card;
import org.femadvisor.format.inp.Layout;
import org.femadvisor.format.inp.Line;
import org.femadvisor.format.inp.Reading;

/** Repairs of node order, stray elements and open joints. */
final class MeshRepairs {
    private final Reading reading;
    private final Mesh mesh;
    private final Edits edits;
    private final ElementLines lines;

    MeshRepairs(Reading reading, Edits edits) {
        this.reading = reading;
        this.mesh = reading.model().mesh();
        this.edits = edits;
        lines = new ElementLines(reading, edits);
    }

    void retype(int[] elements, String type) {
        Arrays.stream(elements)
                .mapToObj(lines::card)
                .collect(Collectors.toMap(Card::place, card -> card, (a, b) -> a))
                .values()
                .forEach(card -> edits.setParameter(card, "TYPE", type));
    }

    /** The node order of the reference cell reflected in the plane of equal first and second coordinates. */
    private static int[] reflection(Shape shape) {
        return IntStream.range(0, shape.nodeCount())
                .map(a -> IntStream.range(0, shape.nodeCount())
                        .filter(b -> shape.node(b)
                                        .minus(new Vec3(
                                                shape.node(a).y(),
                                                shape.node(a).x(),
                                                shape.node(a).z()))
                                        .norm()
                                == 0)
                        .findFirst()
                        .orElseThrow())
                .toArray();
    }

    /** Turns elements right side out. Their sides get new numbers, which loads and surfaces follow. */
    void mirror(int[] elements) {
        if (elements.length == 0) {
            return;
        }
        Shape shape = mesh.type(elements[0]).shape();
        int[] order = reflection(shape);
        reorder(elements, order);
        if (mesh.family(elements[0]) == Family.SHELL) {
            return;
        }
        IntFunction<Set<Integer>> nodesOf =
                side -> IntStream.range(0, shape.faceShape(side).nodeCount())
                        .mapToObj(k -> shape.faceNode(side, k))
                        .collect(Collectors.toSet());
        IntUnaryOperator newSide = side -> IntStream.range(0, shape.faceCount())
                .filter(other -> nodesOf.apply(other).stream()
                        .allMatch(a -> nodesOf.apply(side).contains(order[a])))
                .findFirst()
                .orElseThrow();
        IntHashSet mirrored = IntHashSet.from(elements);
        for (Layout.Use use : reading.layout().uses("DLOAD", "SURFACE", "DFLUX", "FILM", "RADIATE")) {
            for (Line line : use.card().data()) {
                List<String> fields = line.fields();
                Matcher label =
                        Pattern.compile("(?i)([A-Z]+)([1-6])(.*)").matcher(fields.size() > 1 ? fields.get(1) : "");
                int side = label.matches() ? Integer.parseInt(label.group(2)) - 1 : shape.faceCount();
                int[] members = side < shape.faceCount() && newSide.applyAsInt(side) != side
                        ? use.elements(fields.get(0))
                        : new int[0];
                if (Arrays.stream(members).anyMatch(mirrored::contains)) {
                    String renamed = label.group(1) + (newSide.applyAsInt(side) + 1) + label.group(3);
                    BiFunction<String, String, String> row = (name, face) -> String.join(
                            ", ",
                            Stream.concat(Stream.of(name, face), fields.stream().skip(2))
                                    .toList());
                    edits.replace(
                            line,
                            Arrays.stream(members).allMatch(mirrored::contains)
                                    ? List.of(row.apply(fields.get(0), renamed))
                                    : Arrays.stream(members)
                                            .mapToObj(member -> row.apply(
                                                    mesh.elementLabels()
                                                            .name(member)
                                                            .substring(
                                                                    use.prefix().length()),
                                                    mirrored.contains(member) ? renamed : fields.get(1)))
                                            .toList());
                }
            }
        }
    }

    /** Lists each element's nodes in a new order, given as their present positions. */
    void reorder(int[] elements, int[] order) {
        for (int element : elements) {
            lines.rewrite(
                    element,
                    lines.labels(Arrays.stream(order)
                            .map(position -> mesh.node(element, position))
                            .toArray()));
        }
    }

    /** Removes elements, their numbers in sets, and cards that are left empty. */
    void drop(int[] elements) {
        IntHashSet dropped = IntHashSet.from(elements);
        Set<Place> gone = new HashSet<>();
        for (int element : elements) {
            lines.remove(element);
            lines.lines(element).forEach(line -> gone.add(line.place()));
        }
        for (Layout.Use use : reading.layout().uses("ELSET")) {
            int[] members = use.elements(use.value("ELSET"));
            for (Line line : use.card().data()) {
                String prefix = use.value("INSTANCE").isEmpty() ? "" : use.value("INSTANCE") + ".";
                List<String> kept = line.fields().stream()
                        .filter(field ->
                                !Arrays.stream(use.elements(prefix + field)).allMatch(dropped::contains))
                        .toList();
                boolean listed = !use.card().parameters().containsKey("GENERATE");
                if (Arrays.stream(members).allMatch(dropped::contains) || (listed && kept.isEmpty())) {
                    edits.replace(line, List.of());
                    gone.add(line.place());
                } else if (listed && kept.size() < line.fields().size()) {
                    edits.replace(line, Edits.rows(kept, false));
                }
            }
        }
        reading.layout().uses("ELEMENT", "ELSET").stream()
                .map(Layout.Use::card)
                .filter(card ->
                        !card.data().isEmpty() && card.data().stream().allMatch(line -> gone.contains(line.place())))
                .forEach(card -> edits.replace(card.line(), List.of()));
    }

    /** Makes elements and sets use the first of each group of nodes in their place. */
    void merge(Map<Integer, Integer> survivors) {
        for (int element = 0; element < mesh.elementCount(); element++) {
            int[] nodes = Arrays.stream(mesh.nodes(element))
                    .map(node -> survivors.getOrDefault(node, node))
                    .toArray();
            if (!Arrays.equals(nodes, mesh.nodes(element))) {
                lines.rewrite(element, lines.labels(nodes));
            }
        }
        for (Layout.Use use : reading.layout().uses("NSET", "BOUNDARY", "CLOAD", "TEMPERATURE")) {
            for (Line line : use.card().parameters().containsKey("GENERATE")
                            || !use.value("INSTANCE").isEmpty()
                    ? List.<Line>of()
                    : use.card().data()) {
                List<String> fields = new ArrayList<>(line.fields());
                for (int i = 0;
                        i < (use.card().keyword().equals("NSET") ? fields.size() : Math.min(1, fields.size()));
                        i++) {
                    int[] named = fields.get(i).matches("\\d+") ? use.nodes(fields.get(i)) : new int[0];
                    if (named.length == 1 && survivors.containsKey(named[0])) {
                        fields.set(i, Integer.toString(mesh.nodeLabels().label(survivors.get(named[0]))));
                    }
                }
                if (!fields.equals(line.fields())) {
                    edits.replace(line, Edits.rows(fields, false));
                }
            }
        }
    }
}

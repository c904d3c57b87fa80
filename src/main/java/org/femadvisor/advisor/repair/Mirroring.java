package org.femadvisor.advisor.repair;

import com.carrotsearch.hppc.IntHashSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.mesh.Family;
import org.femadvisor.fem.mesh.Shape;
import org.femadvisor.format.inp.CardIndex;
import org.femadvisor.format.inp.syntax.Line;

/** Turns elements of one shape right side out. Their sides get new numbers, which loads and surfaces follow. */
final class Mirroring {
    /** A side's label, such as P3, S1 or P2NU. */
    private static final Pattern SIDE = Pattern.compile("(?i)(?<kind>[A-Z]+)(?<number>[1-6])(?<suffix>.*)");

    private final DeckEditor deck;
    private final Shape shape;
    private final int[] order;
    private final IntHashSet mirrored;

    private Mirroring(DeckEditor deck, int[] elements) {
        this.deck = deck;
        shape = deck.model().mesh().type(elements[0]).shape();
        order = reflection(shape);
        mirrored = IntHashSet.from(elements);
    }

    static void apply(DeckEditor deck, int[] elements) {
        if (elements.length == 0) {
            return;
        }
        Mirroring mirroring = new Mirroring(deck, elements);
        new ElementLines(deck.reading(), deck.edits()).reorder(elements, mirroring.order);
        if (deck.model().mesh().family(elements[0]) != Family.SHELL) {
            for (CardIndex.Use use : deck.reading().cardIndex().uses("DLOAD", "SURFACE", "DFLUX", "FILM", "RADIATE")) {
                use.card().data().forEach(line -> mirroring.renumberSide(use, line));
            }
        }
    }

    /** The node order of the reference cell reflected in the plane of equal first and second coordinates. */
    private static int[] reflection(Shape shape) {
        List<Vec3> nodes =
                IntStream.range(0, shape.nodeCount()).mapToObj(shape::node).toList();
        return nodes.stream()
                .map(node -> new Vec3(node.y(), node.x(), node.z()))
                .mapToInt(image -> IntStream.range(0, nodes.size())
                        .filter(other -> nodes.get(other).minus(image).norm() == 0)
                        .findFirst()
                        .orElseThrow())
                .toArray();
    }

    private Set<Integer> nodesOf(int side) {
        return IntStream.range(0, shape.faceShape(side).nodeCount())
                .mapToObj(k -> shape.faceNode(side, k))
                .collect(Collectors.toSet());
    }

    private int newSide(int side) {
        return IntStream.range(0, shape.faceCount())
                .filter(other ->
                        nodesOf(other).stream().allMatch(node -> nodesOf(side).contains(order[node])))
                .findFirst()
                .orElseThrow();
    }

    /** A line on a set of which only some elements are mirrored becomes one line for each element. */
    private void renumberSide(CardIndex.Use use, Line line) {
        List<String> fields = line.fields();
        Matcher label = SIDE.matcher(fields.size() > 1 ? fields.get(1) : "");
        if (!label.matches()) {
            return;
        }
        int side = Integer.parseInt(label.group("number")) - 1;
        if (side >= shape.faceCount() || newSide(side) == side) {
            return;
        }
        int[] members = use.elements(fields.get(0));
        if (Arrays.stream(members).noneMatch(mirrored::contains)) {
            return;
        }
        String renamed = label.group("kind") + (newSide(side) + 1) + label.group("suffix");
        List<String> rows = new ArrayList<>();
        if (Arrays.stream(members).allMatch(mirrored::contains)) {
            rows.add(row(fields.get(0), renamed, fields));
        } else {
            for (int member : members) {
                String name = deck.model()
                        .mesh()
                        .elementLabels()
                        .name(member)
                        .substring(use.prefix().length());
                rows.add(row(name, mirrored.contains(member) ? renamed : fields.get(1), fields));
            }
        }
        deck.edits().replace(line, rows);
    }

    private static String row(String elements, String side, List<String> original) {
        return Stream.concat(Stream.of(elements, side), original.stream().skip(2))
                .collect(Collectors.joining(", "));
    }
}

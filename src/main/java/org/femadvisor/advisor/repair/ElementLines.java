package org.femadvisor.advisor.repair;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.femadvisor.fem.mesh.Mesh;
import org.femadvisor.fem.mesh.Shape;
import org.femadvisor.fem.model.Place;
import org.femadvisor.format.inp.CardIndex;
import org.femadvisor.format.inp.Reading;
import org.femadvisor.format.inp.syntax.Card;
import org.femadvisor.format.inp.syntax.Line;

/** Rewrites and removes the data lines of single elements. */
final class ElementLines {
    private record Position(CardIndex.Use use, int index) {}

    private final Mesh mesh;
    private final Edits edits;
    private final Map<Place, Position> positions = new HashMap<>();

    ElementLines(Reading reading, Edits edits) {
        this.mesh = reading.model().mesh();
        this.edits = edits;
        for (CardIndex.Use use : reading.cardIndex().uses("ELEMENT")) {
            for (int index = 0; index < use.card().data().size(); index++) {
                positions.putIfAbsent(use.card().data().get(index).place(), new Position(use, index));
            }
        }
    }

    Card card(int element) {
        return Objects.requireNonNull(positions.get(mesh.place(element))).use().card();
    }

    List<Line> lines(int element) {
        Position position = Objects.requireNonNull(positions.get(mesh.place(element)));
        List<Line> data = position.use().card().data();
        int end = position.index();
        for (int fields = 0; fields <= mesh.nodes(element).length && end < data.size(); end++) {
            fields += data.get(end).fields().size();
        }
        return data.subList(position.index(), end);
    }

    int[] labels(int[] nodes) {
        return Arrays.stream(nodes).map(mesh.nodeLabels()::label).toArray();
    }

    /** Gives an element other node numbers, corners first. */
    void rewrite(int element, int[] labels) {
        int[] listed = mesh.type(element).shape() == Shape.LINE3 ? new int[] {labels[0], labels[2], labels[1]} : labels;
        remove(element);
        edits.replace(
                lines(element).get(0),
                Edits.rows(
                        IntStream.concat(IntStream.of(mesh.elementLabels().label(element)), Arrays.stream(listed))
                                .mapToObj(Integer::toString)
                                .toList(),
                        true));
    }

    /** Lists each element's nodes in a new order, given as their present positions. */
    void reorder(int[] elements, int[] order) {
        for (int element : elements) {
            rewrite(
                    element,
                    labels(Arrays.stream(order)
                            .map(position -> mesh.node(element, position))
                            .toArray()));
        }
    }

    void remove(int element) {
        lines(element).forEach(line -> edits.replace(line, List.of()));
    }
}

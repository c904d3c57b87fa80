package org.femadvisor.format.inp.cards.mesh;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import org.femadvisor.fem.mesh.ElementType;
import org.femadvisor.fem.mesh.Family;
import org.femadvisor.fem.mesh.Mesh;
import org.femadvisor.fem.mesh.Shape;
import org.femadvisor.fem.model.Place;
import org.femadvisor.format.FortranNumbers;
import org.femadvisor.format.Span;
import org.femadvisor.format.inp.draft.ModelDraft;
import org.femadvisor.format.inp.input.CardInput;
import org.femadvisor.format.inp.input.DataLine;
import org.femadvisor.format.inp.remarks.Flaw;
import org.femadvisor.format.inp.remarks.Role;
import org.jspecify.annotations.Nullable;

/** Moves through the elements under *ELEMENT. It holds the numbers of one: its own, then those of its nodes. */
final class ElementCursor {
    private static final int FIELDS_PER_LINE = 16;

    private final CardInput card;
    private final ModelDraft model;
    private final Mesh.Block block;
    private final ElementType type;
    private final String prefix;
    private final IntArrayList numbers = new IntArrayList();
    private Place place;
    private int firstLine;
    private int nextLine;

    ElementCursor(CardInput card, ModelDraft model, Mesh.Block block) {
        this.card = card;
        this.model = model;
        this.block = block;
        type = block.type();
        prefix = card.scope().prefix();
        place = card.place();
    }

    /** Reads the lines of the next element, and tells whether there were any. */
    boolean readNext() {
        if (!linesLeft()) {
            return false;
        }
        firstLine = nextLine;
        numbers.clear();
        DataLine first = appendLine();
        place = first.place();
        while (numbers.size() <= type.nodeCount()
                && linesLeft()
                && numbers.size() + card.dataLine(nextLine).size() <= type.nodeCount() + 1) {
            appendLine();
        }
        // A full line that is already too long goes on as well.
        if (first.size() == FIELDS_PER_LINE
                && type.nodeCount() + 1 < FIELDS_PER_LINE
                && linesLeft()
                && card.dataLine(nextLine).size() < FIELDS_PER_LINE) {
            appendLine();
        }
        return true;
    }

    private boolean linesLeft() {
        return nextLine < card.dataLineCount();
    }

    private DataLine appendLine() {
        DataLine line = card.dataLine(nextLine++);
        for (int field = 0; field < line.size(); field++) {
            if (!line.blank(field)) {
                numbers.add(line.integer(field, "an element or node number"));
            }
        }
        return line;
    }

    /** The index of the new element, or -1 if it cannot be made. */
    int addToMesh() {
        if (numbers.isEmpty()) {
            return -1;
        }
        while (numbers.size() > type.nodeCount() + 1 && numbers.get(numbers.size() - 1) == 0) {
            numbers.removeLast();
        }
        int guide = takeOrientationNode();
        if (!fitNodeCount()) {
            return -1;
        }
        Mesh mesh = model.mesh;
        int label = numbers.get(0);
        IntArrayList nodes = new IntArrayList(numbers.size());
        boolean complete = true;
        for (int i = 1; i < numbers.size(); i++) {
            if (type.family() != Family.OTHER
                    || (numbers.get(i) > 0 && mesh.nodeLabels().find(prefix, numbers.get(i)) >= 0)) {
                int node = node(numbers.get(i));
                complete &= node >= 0;
                nodes.add(node);
            }
        }
        if (label < 0 || !complete) {
            return -1;
        }
        if (mesh.elementLabels().find(prefix, label) >= 0) {
            card.note(
                    new Flaw(Flaw.Kind.REDEFINED, place, Role.MESH, "element", prefix + label, ""),
                    "",
                    () -> card.dataLine(firstLine).span(0, 0));
            return -1;
        }
        // A deck gives a three-node line's middle node second; a mesh lists corners first.
        int[] ordered =
                type.shape() == Shape.LINE3 ? new int[] {nodes.get(0), nodes.get(2), nodes.get(1)} : nodes.toArray();
        int element = mesh.addElement(prefix, label, block, ordered, place);
        if (type.family().structural()) {
            Arrays.stream(ordered).forEach(model.thinNodes::set);
        }
        if (type.family() == Family.BEAM) {
            model.normals.orient(element, guide);
        }
        return element;
    }

    /** A beam may name one more node, for its orientation. Returns it, or -1. */
    private int takeOrientationNode() {
        if (type.family() != Family.BEAM || numbers.size() != type.nodeCount() + 2) {
            return -1;
        }
        int label = numbers.removeLast();
        if (card.calculix()) {
            card.unread(place, Role.SECTION, "a beam's orientation node");
            return -1;
        }
        return node(label);
    }

    /** Tells whether the number of nodes suits the type. CalculiX passes over surplus nodes. */
    private boolean fitNodeCount() {
        int count = numbers.size() - 1;
        if (type.nodeCount() == 0 || count == type.nodeCount()) {
            return true;
        }
        boolean quadratic = count == type.shape().cornerCount() + type.shape().edgeCount();
        boolean usable = count > type.nodeCount() && card.calculix() && !quadratic;
        card.doubtful(
                place,
                count + " nodes" + (quadratic ? ", as a quadratic element has," : ""),
                type.nodeCount() + " nodes for a " + type.name(),
                !usable);
        if (usable) {
            numbers.resize(type.nodeCount() + 1);
        }
        return usable;
    }

    /** The index of a node, or -1 after a complaint. */
    private int node(int label) {
        int node = model.mesh.nodeLabels().find(prefix, label);
        if (node < 0 && label >= 0) {
            model.nodes.noteUndefined(card, place, () -> spanOfNode(label), prefix + label);
        }
        return node;
    }

    private @Nullable Span spanOfNode(int label) {
        for (int index = firstLine; index < nextLine; index++) {
            DataLine line = card.dataLine(index);
            for (int field = index == firstLine ? 1 : 0; field < line.size(); field++) {
                if (FortranNumbers.whole(line.peek(field)) == label) {
                    return line.span(field, field);
                }
            }
        }
        return null;
    }
}

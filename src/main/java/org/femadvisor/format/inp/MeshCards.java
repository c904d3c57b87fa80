package org.femadvisor.format.inp;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.mesh.ElementType;
import org.femadvisor.fem.mesh.Family;
import org.femadvisor.fem.mesh.Formulation;
import org.femadvisor.fem.mesh.Mesh;
import org.femadvisor.fem.mesh.Shape;
import org.femadvisor.fem.model.Place;
import org.femadvisor.format.Spelling;

/** Reads nodes, elements and their sets. */
final class MeshCards {
    private final Definitions defined;
    private final Mesh mesh;
    private final NormalCards normals;
    private final Map<String, Mesh.Block> blocks = new HashMap<>();

    MeshCards(Definitions defined, NormalCards normals) {
        this.normals = normals;
        this.defined = defined;
        this.mesh = defined.mesh;
    }

    void nodes(Entry entry) {
        Numbered.Members set = entry.value("NSET").isEmpty() ? null : defined.nodes.set(entry, entry.value("NSET"));
        String system = entry.choice("SYSTEM", List.of("R", "C", "S"));
        String prefix = entry.scope().prefix();
        for (Row row : entry.rows()) {
            int label = row.integer(0, "a node number from 1 to 2147483647");
            // Abaqus allows a normal after the coordinates.
            if (row.size() != 7 || entry.dialect() == Dialect.CALCULIX) {
                row.atMost(4, 1);
            }
            Vec3 position = entry.scope().point(cartesian(row.vector(1), system));
            if (label < 0) {
                continue;
            }
            int node = mesh.nodeLabels().find(prefix, label);
            if (node < 0) {
                node = mesh.addNode(prefix, label, position);
            } else if (mesh.position(node).minus(position).norm() > 0) {
                entry.note(new Flaw(Flaw.Kind.REDEFINED, row.place(), Role.NEUTRAL, "node", prefix + label, ""), "");
                mesh.move(node, position);
            }
            if (row.size() == 7
                    && entry.dialect() == Dialect.ABAQUS
                    && row.vector(4).norm() > 0) {
                normals.atNode(node, entry.scope().direction(row.vector(4)));
            }
            if (set != null) {
                set.add(node);
            }
        }
    }

    private static Vec3 cartesian(Vec3 given, String system) {
        if (!system.equals("C") && !system.equals("S")) {
            return given;
        }
        double elevation = Math.toRadians(given.z());
        Vec3 section = system.equals("C")
                ? new Vec3(given.x(), 0, given.z())
                : new Vec3(Math.cos(elevation), 0, Math.sin(elevation)).times(given.x());
        return section.rotated(new Vec3(0, 0, Math.toRadians(given.y())));
    }

    void elements(Entry entry) {
        ElementType type = type(entry);
        String name = entry.value("ELSET");
        Numbered.Members set = name.isEmpty() ? null : defined.elements.set(entry, name);
        // Some writers start a new card for every element.
        Mesh.Block block = blocks.computeIfAbsent(
                entry.scope().prefix() + name + "," + type.name(), key -> new Mesh.Block(type, name, entry.place()));
        IntArrayList numbers = new IntArrayList();
        for (int index = 0; index < entry.rowCount(); ) {
            Row first = entry.row(index++);
            numbers.clear();
            append(first, numbers);
            while (numbers.size() <= type.nodeCount()
                    && index < entry.rowCount()
                    && numbers.size() + entry.row(index).size() <= type.nodeCount() + 1) {
                append(entry.row(index++), numbers);
            }
            // A full line that is already too long goes on as well.
            if (first.size() == 16
                    && type.nodeCount() < 15
                    && index < entry.rowCount()
                    && entry.row(index).size() < 16) {
                append(entry.row(index++), numbers);
            }
            int element = numbers.isEmpty() ? -1 : element(entry, block, first.place(), numbers);
            if (set != null && element >= 0) {
                set.add(element);
            }
        }
    }

    private static void append(Row row, IntArrayList numbers) {
        for (int field = 0; field < row.size(); field++) {
            if (!row.blank(field)) {
                numbers.add(row.integer(field, "an element or node number"));
            }
        }
    }

    private static ElementType type(Entry entry) {
        Vocabulary vocabulary = Vocabulary.get();
        String name = entry.required("TYPE");
        Optional<ElementType> own = vocabulary.element(name, entry.dialect());
        Optional<ElementType> foreign = vocabulary.element(name, entry.dialect().other());
        if (own.isEmpty() && foreign.isPresent()) {
            entry.foreign(entry.place(), "element type " + name);
        }
        return own.or(() -> foreign).orElseGet(() -> {
            if (name.matches("(V?U|Z)\\d+")) {
                entry.unread(entry.place(), Role.HOLD, "element type " + name);
            } else if (!name.isEmpty()) {
                int nodes = entry.row(0).size() - 1;
                List<String> names = vocabulary.elements(entry.dialect()).stream()
                        .filter(type -> type.nodeCount() == nodes || type.nodeCount() > 10)
                        .map(ElementType::name)
                        .toList();
                entry.flaw(
                        Flaw.Kind.UNKNOWN_VALUE, entry.place(), "*ELEMENT, TYPE", name, Spelling.nearest(name, names));
            }
            return new ElementType(name, Family.OTHER, Shape.POINTS, 0, Formulation.FULL, false, false, false);
        });
    }

    private int element(Entry entry, Mesh.Block block, Place place, IntArrayList numbers) {
        ElementType type = block.type();
        String prefix = entry.scope().prefix();
        while (numbers.size() > type.nodeCount() + 1 && numbers.get(numbers.size() - 1) == 0) {
            numbers.removeLast();
        }
        // A beam may name one more node, for its orientation.
        int guide = -1;
        if (type.family() == Family.BEAM && numbers.size() == type.nodeCount() + 2) {
            int label = numbers.removeLast();
            guide = entry.dialect() == Dialect.ABAQUS ? defined.nodes.index(entry, place, prefix, label) : -1;
            if (entry.dialect() == Dialect.CALCULIX) {
                entry.unread(place, Role.SECTION, "a beam's orientation node");
            }
        }
        if (type.nodeCount() > 0 && numbers.size() != type.nodeCount() + 1) {
            // CalculiX passes over surplus nodes.
            int quadratic = type.shape().cornerCount() + type.shape().edgeCount();
            boolean higherOrder = numbers.size() - 1 == quadratic;
            boolean usable = numbers.size() > type.nodeCount() && entry.dialect() == Dialect.CALCULIX && !higherOrder;
            entry.doubtful(
                    place,
                    (numbers.size() - 1) + " nodes" + (higherOrder ? ", as a quadratic element has," : ""),
                    type.nodeCount() + " nodes for a " + type.name(),
                    !usable);
            if (!usable) {
                return -1;
            }
            numbers.resize(type.nodeCount() + 1);
        }
        IntArrayList nodes = new IntArrayList(numbers.size());
        boolean whole = numbers.get(0) >= 0;
        for (int i = 1; i < numbers.size(); i++) {
            if (type.family() != Family.OTHER
                    || (numbers.get(i) > 0 && mesh.nodeLabels().find(prefix, numbers.get(i)) >= 0)) {
                nodes.add(defined.nodes.index(entry, place, prefix, numbers.get(i)));
                whole &= nodes.get(nodes.size() - 1) >= 0;
            }
        }
        if (!whole) {
            return -1;
        }
        if (mesh.elementLabels().find(prefix, numbers.get(0)) >= 0) {
            entry.note(new Flaw(Flaw.Kind.REDEFINED, place, Role.MESH, "element", prefix + numbers.get(0), ""), "");
            return -1;
        }
        // A deck gives a three-node line's middle node second; a mesh lists corners first.
        int[] ordered =
                type.shape() == Shape.LINE3 ? new int[] {nodes.get(0), nodes.get(2), nodes.get(1)} : nodes.toArray();
        int element = mesh.addElement(prefix, numbers.get(0), block, ordered, place);
        normals.orient(element, guide);
        return element;
    }

    void set(Entry entry) {
        Numbered kind = entry.id().equals("NSET") ? defined.nodes : defined.elements;
        Numbered.Members members = kind.set(entry, entry.required(entry.id()));
        kind.readSet(entry, members);
        if (entry.id().equals("NSET") && entry.has("ELSET")) {
            Arrays.stream(mesh.nodesOf(defined.elements.members(entry, entry.place(), entry.value("ELSET"))))
                    .forEach(members::add);
        }
    }
}

package org.femadvisor.format.inp;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.mesh.Mesh;
import org.femadvisor.fem.model.Constraint;
import org.femadvisor.fem.model.Load;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.model.Place;

/** Reads equations and rigid bodies. */
final class ConstraintCards {
    private final Definitions defined;
    private final Mesh mesh;
    private final List<Constraint> constraints = new ArrayList<>();

    private int hiddenLabel = -1;

    ConstraintCards(Definitions defined) {
        this.defined = defined;
        this.mesh = defined.mesh;
    }

    List<Constraint> constraints() {
        return constraints;
    }

    void equations(Entry entry) {
        for (int index = 0; entry.understood() && index < entry.rowCount(); ) {
            Row head = entry.row(index++);
            int count = head.size() == 1 ? head.integer(0, "the number of terms") : -1;
            if (count < 1) {
                entry.malformed(head.place(), head.size() + " fields", "a line with the number of terms");
                return;
            }
            List<List<Constraint.Term>> terms = new ArrayList<>();
            while (terms.size() < count
                    && index < entry.rowCount()
                    && entry.row(index).size() > 1) {
                Row row = entry.row(index++);
                for (int field = 0; field < row.size(); field += 3) {
                    int direction = row.integer(field + 1, "a freedom") - 1;
                    double coefficient = row.number(field + 2);
                    terms.add(Arrays.stream(nodesOfTerm(entry, row, field))
                            .mapToObj(node ->
                                    new Constraint.Term(node, direction < 0 ? Load.THERMAL : direction, coefficient))
                            .toList());
                }
            }
            if (terms.size() != count) {
                entry.malformed(head.place(), terms.size() + " terms", "as many terms as this line announces");
            } else {
                expand(entry, head.place(), terms);
            }
        }
    }

    private int[] nodesOfTerm(Entry entry, Row row, int field) {
        if (row.blank(field) || Row.whole(row.name(field)) >= 0) {
            return defined.nodes.resolve(entry, row, field);
        }
        if (entry.calculix()) {
            entry.foreign(row.place(), "node sets in *EQUATION");
        }
        return defined.nodes.inOrder(entry, row.place(), row.name(field));
    }

    /** Sets in an equation go member by member, and a single node goes with every member. */
    private void expand(Entry entry, Place place, List<List<Constraint.Term>> terms) {
        int size = terms.get(0).size();
        if (terms.stream().anyMatch(List::isEmpty)) {
            return;
        }
        if (!terms.stream().allMatch(term -> term.get(0).direction() < Model.FREEDOMS)
                && !terms.stream().allMatch(term -> term.get(0).direction() == Load.THERMAL)) {
            entry.unread(place, "an *EQUATION that is neither on displacements alone nor on temperatures alone");
        }
        if (terms.get(0).get(0).coefficient() == 0) {
            entry.malformed(place, "a first coefficient of 0", "a first term that it can be solved for");
        }
        if (terms.stream().anyMatch(term -> term.size() != size && term.size() != 1)) {
            entry.malformed(place, "sets of unequal size", "sets with as many nodes as the first, or single nodes");
            return;
        }
        for (int member = 0; member < size; member++) {
            int at = member;
            constraints.add(new Constraint.Equation(
                    place,
                    terms.stream().map(term -> term.get(at % term.size())).toList()));
        }
    }

    void rigidBody(Entry entry) {
        IntArrayList nodes =
                IntArrayList.from(mesh.nodesOf(defined.elements.members(entry, entry.place(), entry.value("ELSET"))));
        for (String parameter : List.of("NSET", "TIENSET")) {
            nodes.add(defined.nodes.members(entry, entry.place(), entry.value(parameter)));
        }
        int[] pinned = defined.nodes.members(entry, entry.place(), entry.value("PINNSET"));
        if (entry.flag("ISOTHERMAL") && defined.thermal) {
            entry.unread(entry.place(), "*RIGID BODY, ISOTHERMAL");
        }
        // A reference node that is part of the mesh turns by freedoms that no element of a solid has.
        int rotation = entry.has("ROTNODE") ? defined.node(entry, "ROTNODE") : -1;
        int reference = defined.node(entry, "REFNODE");
        if (entry.understood()
                && !entry.has("ELSET")
                && !entry.has("NSET")
                && !entry.has("TIENSET")
                && !entry.has("PINNSET")) {
            entry.required("NSET");
        }
        if (!entry.has("REFNODE")) {
            reference = hiddenNode();
        }
        if (reference < 0) {
            return;
        }
        int[] tied = Arrays.stream(nodes.toArray()).sorted().distinct().toArray();
        if (tied.length > 0 || pinned.length == 0) {
            constraints.add(new Constraint.Rigid(entry.place(), reference, rotation, tied, 0b111111, true));
        }
        int[] onlyPinned = Arrays.stream(pinned)
                .filter(node -> Arrays.binarySearch(tied, node) < 0)
                .toArray();
        if (onlyPinned.length > 0) {
            constraints.add(new Constraint.Rigid(entry.place(), reference, rotation, onlyPinned, 0b111, true));
        }
    }

    /** The node at the origin that CalculiX makes for a rigid body without a reference node. */
    private int hiddenNode() {
        if (hiddenLabel < 0) {
            hiddenLabel = Arrays.stream(mesh.nodeLabels().numbers()).max().orElse(0);
        }
        hiddenLabel = hiddenLabel == Integer.MAX_VALUE ? 0 : hiddenLabel + 1;
        return mesh.addNode("(generated).", hiddenLabel, Vec3.ZERO);
    }
}

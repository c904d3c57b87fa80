package org.femadvisor.format.inp.cards.constraint;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.List;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.mesh.Mesh;
import org.femadvisor.fem.model.Constraint;
import org.femadvisor.format.inp.draft.CardReader;
import org.femadvisor.format.inp.draft.ModelDraft;
import org.femadvisor.format.inp.draft.Phase;
import org.femadvisor.format.inp.input.CardInput;

/** *RIGID BODY. */
public final class RigidBodyCard implements CardReader {
    private int hiddenLabel = -1;

    @Override
    public Phase phase() {
        return Phase.RIGID_BODIES;
    }

    @Override
    public void read(CardInput card, ModelDraft model) {
        IntArrayList nodes = IntArrayList.from(model.mesh.nodesOf(model.elements.members(card.reference("ELSET"))));
        for (String parameter : List.of("NSET", "TIENSET")) {
            nodes.add(model.nodes.members(card.reference(parameter)));
        }
        int[] pinned = model.nodes.members(card.reference("PINNSET"));
        if (card.flag("ISOTHERMAL") && model.conductsHeat()) {
            card.unread(card.place(), "*RIGID BODY, ISOTHERMAL");
        }
        // A reference node that is part of the mesh turns by freedoms that no element of a solid has.
        int rotation = card.has("ROTNODE") ? model.node(card, "ROTNODE") : -1;
        int reference = model.node(card, "REFNODE");
        if (card.understood()
                && !card.has("ELSET")
                && !card.has("NSET")
                && !card.has("TIENSET")
                && !card.has("PINNSET")) {
            card.required("NSET");
        }
        if (!card.has("REFNODE")) {
            reference = hiddenNode(model.mesh);
        }
        if (reference < 0) {
            return;
        }
        int[] tied = Arrays.stream(nodes.toArray()).sorted().distinct().toArray();
        if (tied.length > 0 || pinned.length == 0) {
            model.constraints.add(new Constraint.Rigid(card.place(), reference, rotation, tied, FreedomBits.ALL, true));
        }
        int[] onlyPinned = Arrays.stream(pinned)
                .filter(node -> Arrays.binarySearch(tied, node) < 0)
                .toArray();
        if (onlyPinned.length > 0) {
            model.constraints.add(new Constraint.Rigid(
                    card.place(), reference, rotation, onlyPinned, FreedomBits.TRANSLATIONS, true));
        }
    }

    /** The node at the origin that CalculiX makes for a rigid body without a reference node. */
    private int hiddenNode(Mesh mesh) {
        if (hiddenLabel < 0) {
            hiddenLabel = Arrays.stream(mesh.nodeLabels().numbers()).max().orElse(0);
        }
        hiddenLabel = hiddenLabel == Integer.MAX_VALUE ? 0 : hiddenLabel + 1;
        return mesh.addNode("(generated).", hiddenLabel, Vec3.ZERO);
    }
}

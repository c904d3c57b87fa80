package org.femadvisor.format.inp.cards.constraint;

import java.util.List;
import org.femadvisor.fem.mesh.Face;
import org.femadvisor.fem.mesh.Family;
import org.femadvisor.fem.mesh.Mesh;
import org.femadvisor.fem.model.Constraint;
import org.femadvisor.format.inp.draft.ModelDraft;
import org.femadvisor.format.inp.input.CardInput;
import org.femadvisor.format.inp.remarks.Role;

/** *DISTRIBUTING: the reference node follows the mean motion of the surface. */
public final class DistributingCard extends CouplingType {
    @Override
    boolean dependsOnAxes(int freedoms) {
        return FreedomBits.onlySomeRotations(freedoms);
    }

    @Override
    Constraint constraint(Coupling coupling, CardInput option, ModelDraft model) {
        CardInput card = coupling.card();
        Mesh mesh = model.mesh;
        List<Face> faces = coupling.surface().faces();
        if (card.calculix() && faces.isEmpty()) {
            card.convention(card.place(), "coupling-on-nodes", "");
        } else if (card.abaqus()
                && FreedomBits.onlySomeRotations(coupling.freedoms())
                && mesh.family(faces.isEmpty() ? 0 : faces.get(0).element()).freedoms() != 0b11) {
            option.unread(option.place(), Role.HOLD, "*DISTRIBUTING with some of the rotations");
        }
        if (card.calculix()
                && faces.stream().anyMatch(face -> face.side() >= 0 && mesh.family(face.element()) == Family.SHELL)) {
            card.convention(card.place(), "coupling-on-shell-edge", "");
        }
        model.distributingNodes.set(coupling.reference());
        boolean turning = card.calculix() || FreedomBits.anyRotation(coupling.freedoms());
        int listed = card.calculix() && option.dataLineCount() == 0 ? FreedomBits.TRANSLATIONS : coupling.freedoms();
        return NodeWeights.constraint(
                card,
                model,
                coupling.reference(),
                NodeWeights.shares(mesh, coupling.surface(), card.calculix()),
                turning,
                listed);
    }
}

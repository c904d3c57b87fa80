package org.femadvisor.format.inp.cards.mesh;

import java.util.List;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.mesh.Mesh;
import org.femadvisor.format.inp.draft.CardReader;
import org.femadvisor.format.inp.draft.ModelDraft;
import org.femadvisor.format.inp.draft.NamedSet;
import org.femadvisor.format.inp.draft.Phase;
import org.femadvisor.format.inp.input.CardInput;
import org.femadvisor.format.inp.input.DataLine;
import org.femadvisor.format.inp.remarks.Flaw;
import org.femadvisor.format.inp.remarks.Role;

/** *NODE. */
public final class NodeCard implements CardReader {

    @Override
    public Phase phase() {
        return Phase.NODES;
    }

    @Override
    public void read(CardInput card, ModelDraft model) {
        Mesh mesh = model.mesh;
        NamedSet set = card.value("NSET").isEmpty() ? null : model.nodes.set(card, card.value("NSET"));
        String system = card.choice("SYSTEM", List.of("R", "C", "S"));
        String prefix = card.scope().prefix();
        for (DataLine line : card.dataLines()) {
            int label = line.integer(0, "a node number from 1 to 2147483647");
            // Abaqus allows a normal after the coordinates.
            if (line.size() != 7 || card.calculix()) {
                line.atMost(4, 1);
            }
            Vec3 position = card.scope().point(cartesian(line.vector(1), system));
            if (label < 0) {
                continue;
            }
            int node = mesh.nodeLabels().find(prefix, label);
            if (node < 0) {
                node = mesh.addNode(prefix, label, position);
            } else if (mesh.position(node).minus(position).norm() > 0) {
                card.note(
                        new Flaw(Flaw.Kind.REDEFINED, line.place(), Role.NEUTRAL, "node", prefix + label, ""),
                        "",
                        () -> line.span(0, 0));
                mesh.move(node, position);
            }
            if (line.size() == 7 && card.abaqus() && line.vector(4).norm() > 0) {
                model.normals.atNode(node, card.scope().direction(line.vector(4)));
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
}

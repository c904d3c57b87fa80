package org.femadvisor.format.inp.cards.mesh;

import com.carrotsearch.hppc.IntHashSet;
import java.util.stream.IntStream;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.mesh.Family;
import org.femadvisor.fem.mesh.Mesh;
import org.femadvisor.fem.mesh.Quadrature;
import org.femadvisor.format.inp.draft.CardReader;
import org.femadvisor.format.inp.draft.ModelDraft;
import org.femadvisor.format.inp.draft.Phase;
import org.femadvisor.format.inp.input.CardInput;
import org.femadvisor.format.inp.input.DataLine;

/** *NORMAL, which turns the profiles of beams. Shells keep the normals of their own surface. */
public final class NormalCard implements CardReader {
    /** The cosine of the angle up to which a shell's stated normal only smooths its facets. */
    private static final double SMOOTHING = Math.cos(Math.toRadians(20));

    @Override
    public Phase phase() {
        return Phase.NORMALS;
    }

    @Override
    public void read(CardInput card, ModelDraft model) {
        if (card.has("TYPE") && !card.value("TYPE").equals("ELEMENT")) {
            card.skip();
            return;
        }
        for (DataLine line : card.dataLines()) {
            line.atMost(5, 2);
            Vec3 normal = card.scope().direction(line.vector(2)).unit();
            if (normal.norm() == 0) {
                card.malformed(line.place(), "no direction", "an element, one of its nodes and the normal there");
                continue;
            }
            IntHashSet nodes = IntHashSet.from(model.nodes.resolve(line, 1));
            for (int element : model.elements.resolve(line, 0)) {
                IntStream.range(0, model.mesh.nodes(element).length)
                        .filter(index -> nodes.contains(model.mesh.node(element, index)))
                        .forEach(index -> state(line, model, element, index, normal));
            }
        }
    }

    private static void state(DataLine line, ModelDraft model, int element, int index, Vec3 normal) {
        Mesh mesh = model.mesh;
        if (mesh.family(element) == Family.BEAM) {
            model.normals.turn(element, index, normal);
        } else if (mesh.family(element) == Family.SHELL) {
            Vec3 own = Quadrature.atNodes(mesh.type(element).shape())
                    .get(index)
                    .normal(mesh.coordinates(mesh.nodes(element)));
            if (own.unit().dot(normal) < SMOOTHING) {
                line.card().unread(line.place(), "a normal that leans more than 20 degrees from its shell's own");
            }
        }
    }
}

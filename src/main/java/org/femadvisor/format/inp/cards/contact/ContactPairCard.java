package org.femadvisor.format.inp.cards.contact;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.mesh.Adjacency;
import org.femadvisor.fem.mesh.Face;
import org.femadvisor.fem.mesh.FaceSearch;
import org.femadvisor.fem.mesh.Family;
import org.femadvisor.fem.mesh.Mesh;
import org.femadvisor.fem.model.Constraint;
import org.femadvisor.fem.model.Interaction;
import org.femadvisor.format.FortranNumbers;
import org.femadvisor.format.inp.draft.CardReader;
import org.femadvisor.format.inp.draft.ModelDraft;
import org.femadvisor.format.inp.draft.Phase;
import org.femadvisor.format.inp.draft.Surface;
import org.femadvisor.format.inp.input.CardInput;
import org.femadvisor.format.inp.input.DataLine;

/** *CONTACT PAIR. */
public final class ContactPairCard implements CardReader {
    private boolean anyNodeToSurface;
    private boolean anyOtherType;

    @Override
    public Phase phase() {
        return Phase.CONTACT_PAIRS;
    }

    @Override
    public void read(CardInput card, ModelDraft model) {
        Mesh mesh = model.mesh;
        Interaction stated = Objects.requireNonNullElse(
                model.interactions.find(card.requiredReference("INTERACTION")), Interaction.hard(card.place()));
        boolean nodeToSurface = card.choice(
                        "TYPE",
                        List.of(
                                "NODETOSURFACE",
                                "SURFACETOSURFACE",
                                "MORTAR",
                                "LINMORTAR",
                                "PGLINMORTAR",
                                "PGMORTAR",
                                "MASSLESS"))
                .equals("NODETOSURFACE");
        card.labels("CPSET");
        card.withoutEffect("contact always slides finitely", "SMALLSLIDING");
        card.withoutEffect(
                "the core pairs and smooths the surfaces in its own way",
                "SMOOTH",
                "TRACKING",
                "GEOMETRICCORRECTION",
                "SUPPLEMENTARYCONSTRAINTS",
                "EXTENSIONZONE",
                "HCRIT",
                "SLIDINGTRANSITION");
        card.withoutEffect(InteractionOption.OWN_PENALTY, "MECHANICALCONSTRAINT");
        anyNodeToSurface |= nodeToSurface;
        anyOtherType |= !nodeToSurface;
        if (card.calculix() && anyNodeToSurface && anyOtherType) {
            card.convention(card.place(), "mixed-contact-types", "");
        }
        Interaction interaction = interaction(card, stated, nodeToSurface);
        for (DataLine line : card.dataLines()) {
            Surface slave = model.surface(line.reference(0));
            Surface master = line.blank(1) ? slave : model.surface(line.reference(1));
            if (master.ofNodes()) {
                line.malformed(
                        1, "a master surface of nodes", "a master surface of element faces, after the slave surface");
            }
            if (card.calculix()
                    && slave.faces().isEmpty()
                    && covered(model, slave.nodes()).stream()
                            .anyMatch(face -> mesh.family(face.element()) != Family.SOLID)) {
                card.convention(line.place(), "slave-nodes-without-area", line.name(0));
            }
            adjust(card, model, slave, master);
            model.constraints.add(new Constraint.Contact(
                    line.place(),
                    line.name(0) + " on " + line.name(line.blank(1) ? 0 : 1),
                    slave.nodes(),
                    master.nodes(),
                    slave.faces().isEmpty() ? covered(model, slave.nodes()) : slave.faces(),
                    master.faces(),
                    nodeToSurface || slave.faces().isEmpty(),
                    interaction));
        }
    }

    private static Interaction interaction(CardInput card, Interaction stated, boolean nodeToSurface) {
        if (card.has("TIED")) {
            return stated.pressing(
                    stated.place(),
                    Interaction.Law.TIED,
                    Interaction.hard(card.place()).curve());
        }
        if (nodeToSurface && card.calculix() && stated.law() == Interaction.Law.LINEAR && stated.constant(1) > 0) {
            return stated.pressing(stated.place(), Interaction.Law.ROUNDED, stated.curve());
        }
        return stated;
    }

    /** The faces of solids that a surface of nodes covers, which give its nodes their areas. */
    private static List<Face> covered(ModelDraft model, int[] nodes) {
        Mesh mesh = model.mesh;
        Adjacency adjacency = model.adjacency();
        return adjacency
                .skin(Arrays.stream(nodes)
                        .flatMap(node -> Arrays.stream(adjacency.elementsAt(node)))
                        .filter(element -> mesh.family(element).continuum())
                        .distinct()
                        .toArray())
                .stream()
                .filter(face -> Arrays.stream(mesh.nodes(face)).allMatch(node -> Arrays.binarySearch(nodes, node) >= 0))
                .toList();
    }

    /** Moves the slave nodes of a set, or those within a clearance, onto the master. */
    private static void adjust(CardInput card, ModelDraft model, Surface slave, Surface master) {
        if (!card.has("ADJUST") || master.faces().isEmpty()) {
            return;
        }
        Mesh mesh = model.mesh;
        double reach = FortranNumbers.real(card.value("ADJUST"));
        FaceSearch search = new FaceSearch(mesh, master.faces());
        for (int node : Double.isNaN(reach) ? model.nodes.members(card.reference("ADJUST")) : slave.nodes()) {
            search.nearest(mesh.position(node), Double.POSITIVE_INFINITY, face -> face.side() >= 0)
                    .filter(hit -> Arrays.binarySearch(slave.nodes(), node) >= 0)
                    .ifPresent(hit -> {
                        Vec3 inward = hit.at()
                                .normal(mesh.coordinates(mesh.nodes(hit.face())))
                                .unit();
                        Vec3 apart = hit.point().minus(mesh.position(node));
                        if (!(apart.dot(inward) > reach)
                                && apart.across(inward).norm() < 0.1 * mesh.radius(mesh.nodes(hit.face()))) {
                            mesh.move(node, mesh.position(node).plus(inward.times(apart.dot(inward))));
                        }
                    });
        }
    }
}

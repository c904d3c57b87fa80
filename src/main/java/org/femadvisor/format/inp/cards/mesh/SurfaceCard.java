package org.femadvisor.format.inp.cards.mesh;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.femadvisor.fem.mesh.ElementType;
import org.femadvisor.fem.mesh.Face;
import org.femadvisor.fem.mesh.Mesh;
import org.femadvisor.format.FortranNumbers;
import org.femadvisor.format.inp.draft.CardReader;
import org.femadvisor.format.inp.draft.ModelDraft;
import org.femadvisor.format.inp.draft.Phase;
import org.femadvisor.format.inp.draft.Surface;
import org.femadvisor.format.inp.input.CardInput;
import org.femadvisor.format.inp.input.DataLine;
import org.femadvisor.format.inp.input.Sides;
import org.femadvisor.format.inp.remarks.Role;
import org.jspecify.annotations.Nullable;

/** *SURFACE. A second card of the same name adds to the first. */
public final class SurfaceCard implements CardReader {

    @Override
    public Phase phase() {
        return Phase.SURFACES;
    }

    @Override
    public void read(CardInput card, ModelDraft model) {
        String name = card.required("NAME");
        String type = card.choice(
                "TYPE",
                List.of("ELEMENT", "NODE"),
                "SEGMENTS",
                "CYLINDER",
                "REVOLUTION",
                "CUTTINGSURFACE",
                "USER",
                "EULERIANMATERIAL");
        card.labels("INTERNAL");
        card.withoutEffect("a surface holds the faces that it lists", "TRIM");
        if (!card.understood() || type.isEmpty()) {
            card.unread(card.place(), Role.HOLD, "the surface " + name);
        }
        Surface earlier = model.surfaces.peek(card, card.scope().prefix() + name);

        if (earlier != null && earlier.nodes().length > 0 && earlier.faces().isEmpty() != type.equals("NODE")) {
            card.unread(card.place(), Role.HOLD, "a surface of nodes and one of faces with the one name " + name);
        }
        Members members = new Members(earlier);
        if (!type.isEmpty() && !card.has("COMBINE") && !card.has("CROP")) {
            for (DataLine line : card.dataLines()) {
                if (type.equals("NODE")) {
                    addNodes(line, model, members);
                } else {
                    addFaces(line, model, members);
                }
            }
        }
        model.surfaces.define(card, name, members.surface(model.mesh));
    }

    /** The faces and nodes of a surface so far. */
    private static final class Members {
        private final Set<Face> faces = new LinkedHashSet<>();
        private final IntArrayList nodes = new IntArrayList();
        private boolean repeats;

        Members(@Nullable Surface earlier) {
            if (earlier != null) {
                faces.addAll(earlier.faces());
                nodes.add(earlier.nodes());
                repeats = earlier.repeats();
            }
        }

        Surface surface(Mesh mesh) {
            faces.forEach(face -> nodes.add(mesh.nodes(face)));
            return new Surface(
                    List.copyOf(faces),
                    Arrays.stream(nodes.toArray()).sorted().distinct().toArray(),
                    repeats);
        }
    }

    private static void addNodes(DataLine line, ModelDraft model, Members members) {
        members.nodes.add(model.nodes.resolve(line, 0));
        if (line.number(1, 1) != 1) {
            line.card().unread(line.place(), "a weight for the nodes of a surface");
        }
    }

    /** A line that names no side stands for the free faces of its elements. */
    private static void addFaces(DataLine line, ModelDraft model, Members members) {
        int[] elements = model.elements.resolve(line, 0);
        if (line.blank(1)) {
            members.faces.addAll(model.adjacency().skin(elements));
            return;
        }
        members.repeats |= model.elements.repeats(line.card(), line.name(0));
        for (Face face : faces(model.mesh, line, elements, line.name(1))) {
            members.repeats |= !members.faces.add(face);
        }
    }

    private static List<Face> faces(Mesh mesh, DataLine line, int[] elements, String label) {
        List<Face> faces = new ArrayList<>();
        for (int element : elements) {
            ElementType type = mesh.type(element);
            Face face = face(element, type, label);
            if (face != null) {
                faces.add(face);
            } else if (type.shape().dimension() < 2 || label.matches("SPOS|SNEG|SP|SN|INTERIOR|EDGE")) {
                line.card().unread(line.place(), Role.HOLD, "a surface on side " + label + " of a " + type.name());
            } else {
                line.malformed(
                        1,
                        "'" + label + "'",
                        "a side that a " + type.name() + " has, S1 to S"
                                + (type.shape().faceCount() + (type.sheet() ? 2 : 0)));
            }
        }
        return faces;
    }

    /** A label with the letter E counts only the edges of a shell. */
    private static @Nullable Face face(int element, ElementType type, String label) {
        if (label.startsWith("E")) {
            return Sides.numbered(element, type, FortranNumbers.whole(label.substring(1)));
        }
        return label.startsWith("S") ? Sides.named(element, type, label.substring(1)) : null;
    }
}

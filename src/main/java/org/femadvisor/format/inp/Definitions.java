package org.femadvisor.format.inp;

import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.femadvisor.fem.mesh.Face;
import org.femadvisor.fem.mesh.Mesh;
import org.femadvisor.fem.model.Amplitude;
import org.femadvisor.fem.model.Frame;
import org.femadvisor.fem.model.Interaction;
import org.femadvisor.fem.model.Material;
import org.femadvisor.fem.model.Place;
import org.jspecify.annotations.Nullable;

/** All that a deck has defined so far, for the cards that refer to it. */
final class Definitions {
    /** Element faces, or only nodes. It {@code repeats} if the deck lists a face more than once. */
    record Surface(List<Face> faces, int[] nodes, boolean repeats) {}

    final Mesh mesh = new Mesh();
    final Numbered nodes = new Numbered("node", mesh.nodeLabels());
    final Numbered elements = new Numbered("element", mesh.elementLabels());
    final Names<Surface> surfaces = new Names<>("surface");
    final Names<Optional<Frame>> orientations = new Names<>("orientation");
    final Names<Amplitude> amplitudes = new Names<>("amplitude");
    /** The last definition of each amplitude that has several. */
    final Names<Amplitude> laterAmplitudes = new Names<>("amplitude");

    final Names<Amplitude> timePoints = new Names<>("list of time points");
    final Names<Material> materials = new Names<>("material");
    final Names<Interaction> interactions = new Names<>("surface interaction");

    /** The nodes of beams and shells. */
    final BitSet thinNodes = new BitSet();

    /** The reference nodes of *COUPLING with *DISTRIBUTING. */
    final BitSet distributingNodes = new BitSet();

    /** Whether some step conducts heat. */
    final boolean thermal;

    Definitions(boolean thermal) {
        this.thermal = thermal;
        nodes.sets().confusedWith(elements.sets(), surfaces);
        elements.sets().confusedWith(nodes.sets(), surfaces);
        surfaces.confusedWith(nodes.sets(), elements.sets());
    }

    Surface surface(Entry entry, Place place, String name) {
        return Objects.requireNonNullElse(surfaces.find(entry, place, name), new Surface(List.of(), new int[0], false));
    }

    /** The faces that a load names by a surface. */
    List<Face> loadedFaces(Entry entry, Row row) {
        Surface surface = surface(entry, row.place(), row.name(0));
        if (surface.faces().isEmpty() && surface.nodes().length > 0) {
            entry.malformed(row.place(), "a surface of nodes", "a surface of element faces");
        }
        if (surface.repeats() && entry.id().matches("DS?LOAD|DFLUX")) {
            entry.note(new Flaw(Flaw.Kind.FILE_FORM, row.place(), Role.NEUTRAL, "repeated-face", row.name(0), ""), "");
        }
        return surface.faces();
    }

    /** The amplitude that a parameter names. Of two with one name, CalculiX gives forces the first and all else the last. */
    @Nullable
    Amplitude amplitude(Entry entry, String parameter) {
        Amplitude later =
                entry.id().matches("(C|DS?)LOAD") ? null : laterAmplitudes.peek(entry, entry.value(parameter));
        return later != null ? later : amplitudes.find(entry, entry.place(), entry.value(parameter));
    }

    /** The frame that the ORIENTATION parameter names, if there is one and it was understood. */
    @Nullable
    Frame orientation(Entry entry) {
        return orientation(entry, entry.place(), entry.value("ORIENTATION"));
    }

    @Nullable
    Frame orientation(Entry entry, Place place, String name) {
        Optional<Frame> frame = orientations.find(entry, place, name);
        return frame == null ? null : frame.orElse(null);
    }

    /** The one node that a parameter names, or -1. */
    int node(Entry entry, String parameter) {
        int[] found = nodes.resolve(entry, entry.place(), entry.value(parameter));
        if (found.length > 1) {
            entry.malformed(entry.place(), found.length + " nodes", "one node for " + parameter);
        }
        return found.length == 0 ? -1 : found[0];
    }
}

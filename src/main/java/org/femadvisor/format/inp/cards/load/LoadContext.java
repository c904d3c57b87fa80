package org.femadvisor.format.inp.cards.load;

import java.util.List;
import org.femadvisor.fem.mesh.Face;
import org.femadvisor.fem.model.Amplitude;
import org.femadvisor.fem.model.Magnitude;
import org.femadvisor.format.inp.draft.ModelDraft;
import org.femadvisor.format.inp.draft.Surface;
import org.femadvisor.format.inp.history.LoadHistory;
import org.femadvisor.format.inp.input.CardInput;
import org.femadvisor.format.inp.input.DataLine;
import org.femadvisor.format.inp.remarks.Flaw;
import org.femadvisor.format.inp.remarks.Role;
import org.jspecify.annotations.Nullable;

/** What all lines of one card of loads share. */
record LoadContext(
        CardInput card,
        ModelDraft model,
        LoadHistory history,
        @Nullable Amplitude amplitude) {
    Magnitude magnitude(double value) {
        return new Magnitude(0, value, amplitude);
    }

    /** The surface that a line names in its first field, which must have faces. */
    Surface surface(DataLine line) {
        Surface surface = model.surface(line.reference(0));
        if (surface.ofNodes()) {
            line.malformed(0, "a surface of nodes", "a surface of element faces");
        }
        return surface;
    }

    /** Its faces, for a load that CalculiX applies to a face as often as the surface lists it. */
    List<Face> loadedFaces(DataLine line) {
        Surface surface = surface(line);
        if (surface.repeats()) {
            card.note(
                    new Flaw(Flaw.Kind.FILE_FORM, line.place(), Role.NEUTRAL, "repeated-face", line.name(0), "")
                            .at(line.span(0, 0)),
                    "");
        }
        return surface.faces();
    }
}

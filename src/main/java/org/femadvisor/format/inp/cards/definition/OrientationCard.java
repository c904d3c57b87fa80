package org.femadvisor.format.inp.cards.definition;

import java.util.List;
import java.util.Optional;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.model.Frame;
import org.femadvisor.format.FortranNumbers;
import org.femadvisor.format.inp.draft.CardReader;
import org.femadvisor.format.inp.draft.ModelDraft;
import org.femadvisor.format.inp.draft.Phase;
import org.femadvisor.format.inp.input.CardInput;
import org.femadvisor.format.inp.input.DataLine;

/** *ORIENTATION. */
public final class OrientationCard implements CardReader {

    @Override
    public Phase phase() {
        return Phase.ORIENTATIONS;
    }

    @Override
    public void read(CardInput card, ModelDraft model) {
        String system =
                card.choice("SYSTEM", List.of("RECTANGULAR", "CYLINDRICAL"), "SPHERICAL", "ZRECTANGULAR", "USER");
        String definition = card.choice("DEFINITION", List.of("COORDINATES"), "NODES", "OFFSETTONODES");
        Optional<Frame> frame = Optional.empty();
        if (card.dataLine(0).size() == 1
                && Double.isNaN(FortranNumbers.real(card.dataLine(0).text(0)))) {
            card.unread(card.place(), "*ORIENTATION by a distribution");
        } else if (!system.isEmpty() && !definition.isEmpty()) {
            frame = oriented(card, system.equals("CYLINDRICAL"));
        }
        model.orientations.defineOnce(card, card.required("NAME"), frame);
    }

    /** The second line names an axis and a further turn about it. In Abaqus that axis also stands for a shell's normal. */
    private static Optional<Frame> oriented(CardInput card, boolean cylindrical) {
        DataLine turn = card.dataLine(1);
        int axis = (int) turn.number(0, 1);
        if (axis < 0 || axis > 3) {
            turn.malformed(0, "axis " + axis, "an axis from 1 to 3, then an angle in degrees");
        }
        if (cylindrical && turn.states(0) && card.calculix()) {
            card.convention(turn.place(), "turned-cylinder", "");
        }
        int about = Math.max(1, Math.min(3, axis)) - 1;
        Vec3 rotation = Vec3.axis(about).times(Math.toRadians(turn.number(1, 0)));
        int projected = card.calculix() || card.dataLineCount() < 2 ? 0 : (about + 1) % 3;
        return Frames.read(card, cylindrical, /* takesOrigin= */ card.abaqus())
                .map(frame -> frame.turned(rotation, projected));
    }
}

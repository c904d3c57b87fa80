package org.femadvisor.format.inp.cards.constraint;

import org.femadvisor.fem.model.Model;
import org.femadvisor.format.FortranNumbers;
import org.femadvisor.format.inp.input.CardInput;
import org.femadvisor.format.inp.input.DataLine;

/** Sets of a node's six freedoms, with one bit for each. */
final class FreedomBits {
    static final int TRANSLATIONS = 0b000111;
    static final int ROTATIONS = 0b111000;
    static final int ALL = TRANSLATIONS | ROTATIONS;

    private FreedomBits() {}

    /**
     * The ranges on a card's data lines; all freedoms if it has none.
     *
     * @param mayDescend whether the deck's solver passes over a range that descends, instead of refusing it
     */
    static int listed(CardInput card, boolean mayDescend) {
        int freedoms = card.dataLineCount() == 0 ? ALL : 0;
        for (DataLine line : card.dataLines()) {
            int first = FortranNumbers.whole(line.text(0));
            // Abaqus takes a zero as a blank.
            boolean single = line.blank(1) || (card.abaqus() && !line.states(1));
            int last = single ? first : FortranNumbers.whole(line.text(1));
            checkRange(line, first, last, mayDescend);
            for (int number = Math.max(1, first); number <= Math.min(last, Model.FREEDOMS); number++) {
                freedoms |= 1 << (number - 1);
            }
        }
        return freedoms;
    }

    private static void checkRange(DataLine line, int first, int last, boolean mayDescend) {
        CardInput card = line.card();
        if (last >= 0 && last < first) {
            String range = "freedoms " + first + " to " + last;
            if (mayDescend) {
                card.ineffective(line.place(), range + " under " + card.name(), "a range that descends is empty");
            } else {
                line.malformed(1, range, "an ascending range within 1 to 6");
            }
        } else if (card.abaqus() && first > 0 && last > Model.FREEDOMS) {
            // Abaqus has more freedoms than the core, such as warping and temperature.
            card.unread(line.place(), card.name() + " on freedom " + last);
        } else {
            line.freedom(0);
            if (last != first) {
                line.freedom(1);
            }
        }
    }

    static boolean anyRotation(int freedoms) {
        return (freedoms & ROTATIONS) != 0;
    }

    static boolean onlySomeRotations(int freedoms) {
        return anyRotation(freedoms) && (freedoms & ROTATIONS) != ROTATIONS;
    }
}

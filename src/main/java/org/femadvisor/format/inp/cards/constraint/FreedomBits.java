package org.femadvisor.format.inp.cards.constraint;

import org.femadvisor.fem.model.Model;
import org.femadvisor.format.inp.input.CardInput;
import org.femadvisor.format.inp.input.DataLine;

/** Sets of a node's six freedoms, with one bit for each. */
final class FreedomBits {
    static final int TRANSLATIONS = 0b000111;
    static final int ROTATIONS = 0b111000;
    static final int ALL = TRANSLATIONS | ROTATIONS;

    private FreedomBits() {}

    /** The ranges on a card's data lines; all freedoms if it has none. */
    static int listed(CardInput card) {
        int freedoms = card.dataLineCount() == 0 ? ALL : 0;
        for (DataLine line : card.dataLines()) {
            int first = line.integer(0, "a freedom from 1 to 6");
            int last = line.blank(1) ? first : line.integer(1, "a freedom from 1 to 6");
            for (int number = Math.max(1, first); number <= Math.min(last, Model.FREEDOMS); number++) {
                freedoms |= 1 << (number - 1);
            }
        }
        return freedoms;
    }

    static boolean anyRotation(int freedoms) {
        return (freedoms & ROTATIONS) != 0;
    }

    static boolean onlySomeRotations(int freedoms) {
        return anyRotation(freedoms) && (freedoms & ROTATIONS) != ROTATIONS;
    }
}

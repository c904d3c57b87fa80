package org.femadvisor.format.inp.cards.step;

import org.femadvisor.format.inp.input.DataLine;

/** A procedure that finds modes. */
abstract class ModalCard extends ProcedureCard {
    static final int ALL_MODES = Integer.MAX_VALUE / 8;

    /** Takes in the fields from {@code first} on, which tune the search of the deck's own solver. */
    static void passOverControls(DataLine line, int first) {
        line.restWithoutEffect(
                first,
                "the controls of the search",
                "the core finds the modes in its own way, and proves that it skips none");
    }

    static int modeCount(DataLine line) {
        return Math.max(1, Math.min(line.integer(0, "the number of modes"), ALL_MODES));
    }
}

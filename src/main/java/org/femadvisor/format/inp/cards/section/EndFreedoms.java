package org.femadvisor.format.inp.cards.section;

import org.femadvisor.fem.mesh.ElementType;
import org.femadvisor.format.inp.input.DataLine;

/** Reads the freedom at each end of a spring or dashpot that does not act along its own line. */
final class EndFreedoms {
    private EndFreedoms() {}

    /** The two freedoms, counted from 0. */
    static int[] read(DataLine line, ElementType type) {
        int[] directions = new int[2];
        if (type.nodeCount() == 1) {
            line.withoutEffect(1, "the second freedom", "the element has one node");
        }
        for (int end = 0; end < type.nodeCount(); end++) {
            directions[end] = Math.max(0, line.freedom(end));
        }
        return directions;
    }
}

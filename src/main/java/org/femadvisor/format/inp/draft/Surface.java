package org.femadvisor.format.inp.draft;

import java.util.List;
import org.femadvisor.fem.mesh.Face;

/**
 * Element faces, or only nodes.
 *
 * @param repeats whether the deck lists a face more than once
 */
public record Surface(List<Face> faces, int[] nodes, boolean repeats) {
    static final Surface EMPTY = new Surface(List.of(), new int[0], false);

    public boolean ofNodes() {
        return faces.isEmpty() && nodes.length > 0;
    }
}

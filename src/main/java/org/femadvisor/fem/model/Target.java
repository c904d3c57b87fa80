package org.femadvisor.fem.model;

import java.util.List;
import org.femadvisor.fem.mesh.Face;

/**
 * Where a load or support acts: a set of nodes, faces or elements. A later step may replace the load on some members of a
 * set, and the target is then the rest of it.
 */
public sealed interface Target {
    /** As the deck has it. Empty if the deck gives a number, and in a model that the program has derived. */
    String name();

    record Nodes(String name, int[] nodes) implements Target {}

    record Faces(String name, List<Face> faces) implements Target {}

    record Elements(String name, int[] elements) implements Target {}
}

package org.femadvisor.fem.space;

import org.femadvisor.fem.mesh.Face;

/**
 * The basis functions of a whole mesh. Function n is that of node n. Those after the nodes' belong to edges, faces or
 * the interiors of cells.
 *
 * <p>Only fully integrated continuum elements take further functions. Contact, ties and couplings act on nodes, so their
 * faces must have none.
 */
public interface Interpolation {
    int functionCount();

    Basis basis(int element);

    /** The functions that do not vanish in an element, in the order of its basis. */
    int[] functions(int element);

    Basis basis(Face face);

    int[] functions(Face face);

    /** The nodes of the vertex, edge, face or cell that a function belongs to. */
    int[] nodes(int function);
}

package org.femadvisor.fem.mesh;

/** One side of an element, counted from 0; an edge if the element is plane. */
public record Face(int element, int side) {
    /** The side of a shell from which its normal points into it. */
    public static final int BOTTOM = -1;

    public static final int TOP = -2;
}

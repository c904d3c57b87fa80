package org.femadvisor.fem.algebra;

import java.util.List;

/**
 * One dense step of the elimination.
 *
 * <p>{@code positions} descend, so the pivots come last. Stored as rows of a lower triangle, the last rows then are the
 * factor's columns and the first rows the update for the parent, and neither needs a copy.
 *
 * @param passedOn how many of the positions are left for the parent
 * @param work floating-point operations of this front and all below it
 */
record Front(int index, int[] positions, int passedOn, List<Front> children, double work) {}

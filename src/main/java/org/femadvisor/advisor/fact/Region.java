package org.femadvisor.advisor.fact;

import org.femadvisor.fem.model.Place;

/**
 * The elements of one type and one section.
 *
 * @param name unique among regions
 * @param family such as solid, plane-strain or shell
 * @param cell the shape without midside nodes
 * @param formulation full, reduced, selective or incompatible
 * @param standard false for types with further physics or another interpolation
 * @param leading whether no element of the deck has more dimensions
 * @param rigid whether all its nodes belong to rigid bodies
 * @param material empty if it has none
 * @param singleRow the share of its boxes that have neighbours along one axis at most
 */
public record Region(
        String name,
        Place place,
        String type,
        String family,
        String shape,
        String cell,
        String formulation,
        boolean continuum,
        boolean quadratic,
        boolean box,
        boolean simplex,
        boolean hybrid,
        boolean standard,
        boolean leading,
        boolean sectioned,
        boolean rigid,
        String material,
        int count,
        double singleRow)
        implements Fact {
    /** Its order, family and cell, as in "linear shell quad4". They decide which types could replace its own. */
    public String kindOfMesh() {
        return (quadratic ? "quadratic " : "linear ") + family + " " + cell;
    }
}

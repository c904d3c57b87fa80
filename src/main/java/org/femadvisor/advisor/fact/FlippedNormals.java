package org.femadvisor.advisor.fact;

import org.femadvisor.fem.model.Place;

/**
 * Shells that face the other way than most of those that they are joined to.
 *
 * @param opposed whether a pressure changes its side from one element to the next
 * @param sided whether an offset or layers make the two sides differ
 */
public record FlippedNormals(String region, Place place, int count, String examples, boolean opposed, boolean sided)
        implements Fact {
    /** The first of these that the flip changes: pressure, layers or stresses. */
    public String affects() {
        if (opposed) {
            return "pressure";
        }
        return sided ? "layers" : "stresses";
    }
}

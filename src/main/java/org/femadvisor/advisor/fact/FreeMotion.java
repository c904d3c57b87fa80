package org.femadvisor.advisor.fact;

import java.util.List;
import org.femadvisor.fem.model.Place;

/**
 * A body that the supports and constraints of a step leave free to move as a whole.
 *
 * @param motions in words, such as "slide along y"
 * @param supported whether any support acts on it directly
 * @param count how many more bodies are free, plus one, on the last fact of a long list
 */
public record FreeMotion(
        Place place,
        int step,
        boolean equilibrium,
        String body,
        int freedoms,
        List<String> motions,
        boolean supported,
        int count)
        implements Fact {
    /** How its supports stand: none, lacks one, or lacks several. */
    public String support() {
        if (!supported) {
            return "none";
        }
        return freedoms == 1 ? "lacks one" : "lacks several";
    }
}

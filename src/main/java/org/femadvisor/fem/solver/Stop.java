package org.femadvisor.fem.solver;

import org.femadvisor.fem.model.Place;
import org.femadvisor.fem.model.Step;

/** Why a step could not be finished, in terms of the structure. */
public record Stop(Step step, Place place, String reason) {
    public Stop(Step step, String reason) {
        this(step, step.place(), reason);
    }
}

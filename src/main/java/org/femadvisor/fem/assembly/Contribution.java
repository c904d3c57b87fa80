package org.femadvisor.fem.assembly;

import java.util.stream.Stream;

/** Anything that adds to the equations of a step: elements, loads, contact, films, inertia. */
public interface Contribution {
    /** Adds its forces in the assembly's state, and its stiffness if the assembly has one. */
    void addTo(Assembly sum);

    /** The groups of freedoms that its stiffness couples. One that stays within the elements' groups need not name any. */
    default Stream<int[]> couplings() {
        return Stream.empty();
    }
}

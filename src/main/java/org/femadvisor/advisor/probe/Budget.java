package org.femadvisor.advisor.probe;

import org.femadvisor.advisor.ProbeLevel;

/** How much work probes may take. It is counted in operations, not seconds, so that runs repeat. */
final class Budget {
    /** A few seconds' worth. */
    private static final double ALWAYS_ALLOWED = 1e11;

    private final ProbeLevel level;
    private double spent;

    Budget(ProbeLevel level) {
        this.level = level;
    }

    /** Books the operations if they fit, beside a main solve that has taken {@code mainWork}. */
    boolean allows(double operations, double mainWork) {
        boolean fits = switch (level) {
            case NONE -> false;
            case AUTO -> spent + operations <= Math.max(ALWAYS_ALLOWED, mainWork);
            case ALL -> true;
        };
        if (fits) {
            spent += operations;
        }
        return fits;
    }
}

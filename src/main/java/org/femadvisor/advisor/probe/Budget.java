package org.femadvisor.advisor.probe;

import org.femadvisor.advisor.ProbeLevel;

/** How much work probes may take. It is counted in operations, not seconds, so that runs repeat. */
public final class Budget {
    /** A few seconds' worth. */
    private static final double ALWAYS_ALLOWED = 1e11;

    private final ProbeLevel level;
    private double mainWork;
    private double spent;

    public Budget(ProbeLevel level) {
        this.level = level;
    }

    public void mainSolveTook(double operations) {
        mainWork = operations;
    }

    double mainWork() {
        return mainWork;
    }

    /** Books the work if it fits. */
    boolean allows(double operations) {
        boolean fits = level == ProbeLevel.ALL
                || (level == ProbeLevel.AUTO && spent + operations <= Math.max(ALWAYS_ALLOWED, mainWork));
        spent += fits ? operations : 0;
        return fits;
    }
}

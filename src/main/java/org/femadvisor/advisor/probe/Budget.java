package org.femadvisor.advisor.probe;

/** How much work probes may take. It is counted in operations, not seconds, so that runs repeat. */
public final class Budget {
    /** A few seconds' worth. */
    private static final double ALWAYS_ALLOWED = 1e11;

    /** The user's choice. */
    public enum Level {
        NONE,
        AUTO,
        ALL
    }

    private final Level level;
    private double mainWork;
    private double spent;

    public Budget(Level level) {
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
        boolean fits =
                level == Level.ALL || (level == Level.AUTO && spent + operations <= Math.max(ALWAYS_ALLOWED, mainWork));
        spent += fits ? operations : 0;
        return fits;
    }
}

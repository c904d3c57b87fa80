package org.femadvisor.fem.solver;

import org.femadvisor.fem.analysis.Gauges;

/** The figures of {@link Gauges} as the parts of an increment fill them in. */
final class GaugeReadings {
    double timeError;
    double heatChange;
    double stableStep;
    double period;
    double kineticShare;
    double imbalance;
    double gain;
    double penalty;
    boolean adrift;
    double rate;
    boolean coupled;
    private double penetration;
    private double contactShare;
    private int touching;

    void readContact(Iterate at) {
        penetration = at.contact().penetration();
        touching = at.contact().touching();
        contactShare = at.contact().energy() / Math.max(at.internal().energy(), Double.MIN_NORMAL);
    }

    Gauges gauges() {
        return new Gauges(
                timeError,
                heatChange,
                stableStep,
                period,
                kineticShare,
                imbalance,
                gain,
                penetration,
                contactShare,
                touching,
                penalty,
                adrift,
                rate,
                coupled);
    }
}

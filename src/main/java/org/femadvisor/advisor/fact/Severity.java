package org.femadvisor.advisor.fact;

import java.util.Locale;

/** How much a finding matters, from least to most. */
public enum Severity {
    /** Worth knowing. */
    INFO,
    /** The result is probably off by more than 5%, or hides a structural danger. */
    WARNING,
    /** The result would be meaningless, or the solver would refuse. */
    ERROR;

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public boolean atLeast(Severity other) {
        return compareTo(other) >= 0;
    }
}

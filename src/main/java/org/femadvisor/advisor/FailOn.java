package org.femadvisor.advisor;

import org.femadvisor.advisor.fact.Severity;

/** The level of finding that fails a deck. */
public enum FailOn {
    ERROR,
    WARNING,
    NEVER;

    public boolean reachedBy(Finding finding) {
        return this != NEVER && finding.severity().atLeast(this == ERROR ? Severity.ERROR : Severity.WARNING);
    }
}

package org.femadvisor.advisor;

/** How much work the experiments that rules ask for may take. */
public enum ProbeLevel {
    NONE,
    /** A few seconds' worth, or as much again as the main solve took. */
    AUTO,
    ALL
}

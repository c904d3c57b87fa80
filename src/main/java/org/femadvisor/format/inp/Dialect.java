package org.femadvisor.format.inp;

import java.util.Locale;

/** Whose meaning a deck has. */
public enum Dialect {
    CALCULIX("CalculiX"),
    ABAQUS("Abaqus");

    private final String title;

    Dialect(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public Dialect other() {
        return this == CALCULIX ? ABAQUS : CALCULIX;
    }
}

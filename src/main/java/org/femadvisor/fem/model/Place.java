package org.femadvisor.fem.model;

/** The line of input that something came from, counted from 1. */
public record Place(String file, int line) {
    @Override
    public String toString() {
        return file + ":" + line;
    }
}

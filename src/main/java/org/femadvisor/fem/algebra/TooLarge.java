package org.femadvisor.fem.algebra;

import java.util.Locale;

/** A computation would not fit in the memory. It is thrown before any of that is taken. */
public final class TooLarge extends RuntimeException {
    private static final long serialVersionUID = 1;

    private TooLarge(String what, double bytes) {
        super(String.format(
                Locale.ROOT,
                "%s needs about %.2f GB of memory, and may use %.2f GB",
                what,
                bytes / 1e9,
                available() / 1e9));
    }

    /** In bytes. */
    public static double available() {
        return (double) Runtime.getRuntime().maxMemory();
    }

    public static void unless(String what, double bytes) {
        if (bytes > available()) {
            throw new TooLarge(what, bytes);
        }
    }
}

package org.femadvisor.format.inp.syntax;

/** The sizes past which a deck is refused, far above what real models need. */
final class Limits {
    /** For a deck with all that it includes, after unpacking. */
    static final int BYTES = 1 << 30;

    static final int LINE_LENGTH = 1_000_000;
    static final int INCLUDE_DEPTH = 32;
    static final int INCLUDES = 10_000;

    private Limits() {}
}

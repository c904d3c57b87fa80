package org.femadvisor.format;

import java.util.Objects;

/** The release of this program, from its jar. */
public final class ProgramVersion {
    private ProgramVersion() {}

    public static String get() {
        return Objects.requireNonNullElse(ProgramVersion.class.getPackage().getImplementationVersion(), "unpackaged");
    }
}

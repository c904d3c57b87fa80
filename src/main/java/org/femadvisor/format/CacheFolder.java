package org.femadvisor.format;

import java.nio.file.Path;

/** Where the program keeps what it can make again. */
public final class CacheFolder {
    private CacheFolder() {}

    public static Path path() {
        String chosen = System.getProperty("femadvisor.cache");
        String base = System.getenv("XDG_CACHE_HOME");
        return chosen != null
                ? Path.of(chosen)
                : (base == null || base.isEmpty() ? Path.of(System.getProperty("user.home"), ".cache") : Path.of(base))
                        .resolve("fem-advisor");
    }
}

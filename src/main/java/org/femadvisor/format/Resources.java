package org.femadvisor.format;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** The text files that are packed with the program. */
public final class Resources {
    private Resources() {}

    public static Optional<String> find(String name) {
        try (InputStream stream = Resources.class.getResourceAsStream("/" + name)) {
            return stream == null
                    ? Optional.empty()
                    : Optional.of(new String(stream.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static String text(String name) {
        return find(name).orElseThrow(() -> new Refusal("the installation lacks " + name + ". Build it again."));
    }
}

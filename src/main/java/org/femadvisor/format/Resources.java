package org.femadvisor.format;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** The files that are packed with the program. */
public final class Resources {
    private Resources() {}

    public static Optional<String> find(String name) {
        return read(name).map(bytes -> new String(bytes, StandardCharsets.UTF_8));
    }

    public static String text(String name) {
        return new String(bytes(name), StandardCharsets.UTF_8);
    }

    static byte[] bytes(String name) {
        return read(name).orElseThrow(() -> new Refusal("the installation lacks " + name + ". Build it again."));
    }

    private static Optional<byte[]> read(String name) {
        try (InputStream stream = Resources.class.getResourceAsStream("/" + name)) {
            return stream == null ? Optional.empty() : Optional.of(stream.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

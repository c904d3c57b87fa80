package org.femadvisor.format.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.femadvisor.format.Hashes;
import org.femadvisor.format.Refusal;

/** Writes HTML reports. A page carries its own checksum, so it needs no ledger and may be moved anywhere. */
public final class Page {
    private static final String SEAL_START = "<!-- Written by FEM Advisor. SHA-256 without this line: ";
    private static final Pattern SEAL = Pattern.compile(Pattern.quote(SEAL_START) + "([0-9a-f]{64}) -->\n");
    private static final String DATA_START = "<script id=\"data\" type=\"application/json\">";

    /** The SHA-256 of a page of release 0.1.0, which had no checksum, without its data. */
    private static final String UNSEALED_FRAME = "bab6ce687a980fa14f21b61467df32f03e5c684e99d12f2ea2b0479fee2a1b90";

    /**
     * What a page is about, with the paths as the user gave them.
     *
     * @param folder of the results; nothing if the deck was not solved
     */
    record Subject(String deck, Optional<String> folder) {}

    private Page() {}

    static boolean isNamedLikeOne(Path file) {
        return file.toString().matches("(?is).*\\.html?");
    }

    /** Refuses now if {@link #write} would. */
    public static void reserve(Path file, String elsewhere) {
        if (!isNamedLikeOne(file)) {
            throw new Refusal(file + " is no name for a page, and might be an input. End it with .html.");
        }
        try {
            Ownership.of(file, new Claims(), List.of()).demand(file, elsewhere);
            Path folder = file.toAbsolutePath().resolveSibling(".").toRealPath();
            if (!Files.isWritable(folder)) {
                throw new Refusal("cannot write " + file + ": permission denied. Please " + elsewhere + ".");
            }
        } catch (IOException e) {
            throw Refusal.of("cannot write", file, e, "Please " + elsewhere + ".");
        }
    }

    public static void write(Path file, String html, String elsewhere) {
        Path draft = file.resolveSibling(OutputFolder.HIDDEN + "-" + UUID.randomUUID() + ".part");
        byte[] bytes = html.getBytes(StandardCharsets.UTF_8);
        int secondLine = html.indexOf('\n') + 1;
        String sealed =
                html.substring(0, secondLine) + SEAL_START + Hashes.of(bytes) + " -->\n" + html.substring(secondLine);
        try {
            try {
                Files.write(draft, sealed.getBytes(StandardCharsets.UTF_8), StandardOpenOption.CREATE_NEW);
                Ownership ownership = Ownership.of(file, new Claims(), List.of());
                ownership.demand(file, elsewhere);
                boolean same = ownership == Ownership.UNRECORDED && text(file).equals(html);
                Replacement.move(draft, file, same ? Ownership.OURS : ownership);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            throw Refusal.of("cannot write", file, e, "Please " + elsewhere + ".");
        }
    }

    private static String text(Path file) throws IOException {
        return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
    }

    static Ownership ownership(Path file) throws IOException {
        String text = text(file);
        Matcher seal = SEAL.matcher(text);
        if (seal.find()) {
            String rest = text.substring(0, seal.start()) + text.substring(seal.end());
            return Hashes.of(rest).equals(seal.group(1)) ? Ownership.OURS : Ownership.CHANGED;
        }
        String data = data(text);
        boolean released = subject(data).isPresent()
                && Hashes.of(text.replace(DATA_START + data, DATA_START)).equals(UNSEALED_FRAME);
        return released ? Ownership.UNRECORDED : Ownership.FOREIGN;
    }

    private static String data(String page) {
        int start = page.indexOf(DATA_START);
        int end = page.indexOf("</script>", start);
        return start < 0 || end < 0 ? "" : page.substring(start + DATA_START.length(), end);
    }

    /** Nothing if the file is no page of ours. */
    static Optional<Subject> subject(Path file) throws IOException {
        return Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS) ? subject(data(text(file))) : Optional.empty();
    }

    private static Optional<Subject> subject(String data) throws IOException {
        Optional<String> deck = Optional.empty();
        Optional<String> folder = Optional.empty();
        try (JsonParser json = new JsonFactory().createParser(data)) {
            for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
                String where = token == JsonToken.VALUE_STRING
                        ? json.getParsingContext().pathAsPointer().toString()
                        : "";
                if (where.equals("/deck/file")) {
                    deck = Optional.of(json.getText());
                } else if (where.equals("/deck/run/folder")) {
                    folder = Optional.of(json.getText());
                }
            }
        } catch (JsonProcessingException edited) {
            return Optional.empty();
        }
        return deck.isPresent() ? Optional.of(new Subject(deck.get(), folder)) : Optional.empty();
    }
}

package org.femadvisor.format.inp.syntax;

import com.carrotsearch.hppc.IntArrayList;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.zip.GZIPInputStream;
import org.femadvisor.fem.model.Place;
import org.femadvisor.format.Refusal;
import org.femadvisor.format.Span;

/** One file of a deck as lines of text, with all that is needed to write the same bytes again. */
public final class SourceFile {
    private static final char MARK = '\uFEFF';

    private final Path path;
    private final Charset charset;
    private final boolean packed;
    private final String text;
    private final int[] lineStarts;

    private SourceFile(Path path, Charset charset, boolean packed, String text) {
        this.path = path;
        this.charset = charset;
        this.packed = packed;
        this.text = text;
        IntArrayList starts = IntArrayList.from(0);
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '\n' || i + 1 == text.length() || (c == '\r' && text.charAt(i + 1) != '\n')) {
                if (i - starts.get(starts.size() - 1) > Limits.LINE_LENGTH) {
                    throw new Refusal(path + ":" + starts.size()
                            + ": the line is longer than the limit of 1,000,000 characters. Break it up.");
                }
                starts.add(i + 1);
            } else if (c == 0) {
                throw new Refusal(path + " is a binary file, not an input deck. Give the .inp text file.");
            }
        }
        lineStarts = starts.toArray();
    }

    public static SourceFile read(Path path) {
        return read(path, Limits.BYTES);
    }

    /** Reads a plain or gzipped file of at most {@code room} bytes. */
    static SourceFile read(Path path, int room) {
        if (Files.exists(path) && !Files.isRegularFile(path)) {
            throw new Refusal(path + " is not a file. Give the path of an .inp file.");
        }
        try {
            if (Files.size(path) > room) {
                throw tooLarge(path);
            }
            byte[] bytes = Files.readAllBytes(path);
            boolean packed = bytes.length > 2 && bytes[0] == 0x1f && bytes[1] == (byte) 0x8b;
            return decode(path, packed ? unpack(path, bytes, room) : bytes, packed);
        } catch (IOException e) {
            throw Refusal.of("cannot read", path, e, "Check the path and the file.");
        }
    }

    /** Measures first, so that a small file that unpacks to a huge one costs no memory. */
    private static byte[] unpack(Path path, byte[] bytes, int room) throws IOException {
        try (InputStream measured = new GZIPInputStream(new ByteArrayInputStream(bytes), 1 << 16);
                InputStream read = new GZIPInputStream(new ByteArrayInputStream(bytes), 1 << 16)) {
            byte[] buffer = new byte[1 << 16];
            int size = 0;
            for (int count = measured.read(buffer); count >= 0; count = measured.read(buffer)) {
                size += count;
                if (size > room) {
                    throw tooLarge(path);
                }
            }
            byte[] plain = new byte[size];
            read.readNBytes(plain, 0, size);
            return plain;
        }
    }

    private static Refusal tooLarge(Path path) {
        return new Refusal(path + " takes the deck past the limit of 1 GiB. Check its parts one by one.");
    }

    /** Takes the first encoding that loses nothing. Keywords and numbers read the same in every 8-bit one. */
    private static SourceFile decode(Path path, byte[] bytes, boolean packed) {
        List<Charset> candidates = new ArrayList<>();
        if (bytes.length > 1) {
            if ((bytes[0] == -1 && bytes[1] == -2) || (bytes[0] != 0 && bytes[1] == 0)) {
                candidates.add(StandardCharsets.UTF_16LE);
            }
            if ((bytes[0] == -2 && bytes[1] == -1) || (bytes[0] == 0 && bytes[1] != 0)) {
                candidates.add(StandardCharsets.UTF_16BE);
            }
        }
        candidates.addAll(List.of(StandardCharsets.UTF_8, Charset.forName("windows-1252")));
        for (Charset charset : candidates) {
            String text = new String(bytes, charset);
            if (text.indexOf('\uFFFD') < 0 || Arrays.equals(text.getBytes(charset), bytes)) {
                return new SourceFile(path, charset, packed, text);
            }
        }
        return new SourceFile(
                path, StandardCharsets.ISO_8859_1, packed, new String(bytes, StandardCharsets.ISO_8859_1));
    }

    public Path path() {
        return path;
    }

    public Charset charset() {
        return charset;
    }

    public boolean packed() {
        return packed;
    }

    public boolean marked() {
        return !text.isEmpty() && text.charAt(0) == MARK;
    }

    int length() {
        return text.length();
    }

    public int lineCount() {
        return lineStarts.length - 1;
    }

    public Place place(int line) {
        return new Place(path.toString(), line);
    }

    /** A line, counted from 1, with its line ending and any byte-order mark. */
    public String raw(int line) {
        return text.substring(lineStarts[line - 1], lineStarts[line]);
    }

    /** A line without the blanks around it. */
    public String line(int line) {
        int from = firstCharacter(line);
        int to = lineStarts[line];
        while (to > from && blank(text.charAt(to - 1))) {
            to--;
        }
        return text.substring(from, to);
    }

    private int firstCharacter(int line) {
        int at = lineStarts[line - 1];
        while (at < lineStarts[line] && blank(text.charAt(at))) {
            at++;
        }
        return at;
    }

    /** Where the characters {@code from} to {@code to} of {@link #line} stand in the file. */
    Span span(int line, int from, int to) {
        int columnOne = line == 1 && marked() ? 1 : lineStarts[line - 1];
        int indent = firstCharacter(line) - columnOne;
        return new Span(place(line), indent + from + 1, indent + to + 1);
    }

    static boolean blank(char c) {
        return c <= ' ' || c == '\u00A0' || c == MARK;
    }

    /** The same file after passing each numbered raw line through an edit. */
    public SourceFile edited(BiFunction<Integer, String, String> edit) {
        StringBuilder written = new StringBuilder(text.length());
        for (int line = 1; line <= lineCount(); line++) {
            written.append(edit.apply(line, raw(line)));
        }
        return new SourceFile(path, charset, false, written.toString());
    }

    /** The file's bytes, unpacked. */
    public byte[] bytes() {
        return text.getBytes(charset);
    }
}

package org.femadvisor.format.inp;

import java.nio.file.Path;
import java.util.Map;
import org.femadvisor.format.inp.dialect.Vocabulary;
import org.femadvisor.format.inp.syntax.Deck;
import org.femadvisor.format.inp.syntax.DeckScanner;
import org.femadvisor.format.inp.syntax.SourceFile;

/** Splits a deck's files into cards, by the keywords of both dialects. */
public final class DeckParser {
    private DeckParser() {}

    /** Reads a deck, or refuses it if it is no deck at all or passes a limit. */
    public static Deck parse(Path path) {
        return parse(path, Map.of());
    }

    /** The same with some files taken from memory instead of the disk. */
    public static Deck parse(Path path, Map<Path, SourceFile> edited) {
        return DeckScanner.scan(Vocabulary.get(), path, edited);
    }
}

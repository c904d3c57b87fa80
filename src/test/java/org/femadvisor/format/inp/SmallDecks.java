package org.femadvisor.format.inp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.femadvisor.Decks;
import org.femadvisor.fem.model.Model;
import org.femadvisor.format.inp.dialect.Dialect;
import org.femadvisor.format.inp.syntax.Deck;

/** Pieces of decks, read in a given dialect without the rules. */
public final class SmallDecks {
    public static final String STEEL = "*MATERIAL, NAME=M\n*ELASTIC\n200000, 0.3\n";

    /** A unit cube with the sets N and E. */
    public static final String CUBE = """
   *NODE, NSET=N
   1, 0, 0, 0
   2, 1, 0, 0
   3, 1, 1, 0
   4, 0, 1, 0
   5, 0, 0, 1
   6, 1, 0, 1
   7, 1, 1, 1
   8, 0, 1, 1
   *ELEMENT, TYPE=C3D8, ELSET=E
   1, 1, 2, 3, 4, 5, 6, 7, 8
   """;

    public static final String SOLID = CUBE + STEEL + "*SOLID SECTION, ELSET=E, MATERIAL=M\n";

    /** A second cube 0.01 above the first. The surfaces LOWER and UPPER face each other. */
    public static final String TWO_CUBES = SOLID + """
   *NODE, NSET=ABOVE
   11, 0, 0, 1.01
   12, 1, 0, 1.01
   13, 1, 1, 1.01
   14, 0, 1, 1.01
   15, 0, 0, 2
   16, 1, 0, 2
   17, 1, 1, 2
   18, 0, 1, 2
   *ELEMENT, TYPE=C3D8, ELSET=E
   2, 11, 12, 13, 14, 15, 16, 17, 18
   *SURFACE, NAME=LOWER
   1, S2
   *SURFACE, NAME=UPPER
   2, S1
   """;

    /** Two nodes on the x axis, and a third off it. */
    public static final String LINE = "*NODE, NSET=N\n1, 0, 0, 0\n2, 1, 0, 0\n3, 0, 1, 0\n" + STEEL;

    /** One square shell in the plane z = 0. */
    public static final String PLATE =
            "*NODE, NSET=N\n1, 0, 0\n2, 1, 0\n3, 1, 1\n4, 0, 1\n*ELEMENT, TYPE=S4, ELSET=E\n1, 1, 2, 3, 4\n" + STEEL;

    private SmallDecks() {}

    public static Deck parse(String text) {
        return DeckParser.parse(Decks.write(text));
    }

    public static Reading read(Dialect dialect, String text) {
        return Reading.of(parse(text), dialect);
    }

    public static Model calculix(String text) {
        return flawless(read(Dialect.CALCULIX, text));
    }

    public static Model abaqus(String text) {
        return flawless(read(Dialect.ABAQUS, text));
    }

    private static Model flawless(Reading reading) {
        assertThat(reading.flaws()).isEmpty();
        assertThat(reading.unread()).isEmpty();
        return reading.model();
    }

    /** Each flaw as its kind and what it found, then each unread feature. In {@code cards}, a semicolon ends a line. */
    public static List<String> complaints(Dialect dialect, String model, String cards) {
        Reading reading = read(dialect, model + cards.replace(';', '\n') + "\n");
        return Stream.concat(
                        reading.flaws().stream().map(flaw -> flaw.kind() + " " + flaw.found()),
                        reading.unread().stream().map(unread -> "UNREAD " + unread.feature()))
                .toList();
    }
}

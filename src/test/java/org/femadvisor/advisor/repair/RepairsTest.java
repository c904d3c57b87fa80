package org.femadvisor.advisor.repair;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.femadvisor.Decks;
import org.femadvisor.advisor.fact.Remedy;
import org.femadvisor.advisor.inspection.Inspection;
import org.femadvisor.fem.model.Place;
import org.femadvisor.fem.model.Step;
import org.femadvisor.fem.model.Timing;
import org.femadvisor.format.Refusal;
import org.femadvisor.format.inp.Reading;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RepairsTest {
    private static final String SQUARES = "*NODE\n1, 0, 0\n2, 1, 0\n3, 2, 0\n4, 0, 1\n5, 1, 1\n6, 2, 1\n";
    private static final String MODEL = Decks.STEEL + Decks.SECTION + "*BOUNDARY\n1, 1, 2\n4, 1, 2\n";
    private static final String SOUND =
            SQUARES + "*ELEMENT, TYPE=CPS4, ELSET=BODY\n1, 1, 2, 5, 4\n2, 2, 3, 6, 5\n" + MODEL;

    private static Remedy remedy(String action, String target, String argument) {
        return new Remedy("test", new Place("job.inp", 1), action, target, argument, false);
    }

    private static Reading repaired(String deck, String action, String target, String argument) {
        Reading reading = Decks.read(deck);
        return Repairs.apply(
                remedy(action, target, argument), reading, new Inspection(reading, Decks.LIMITS).regions());
    }

    private static String text(Reading reading) {
        return new String(reading.deck().files().get(0).bytes(), StandardCharsets.UTF_8);
    }

    @Test
    void everyActionThatARuleNamesHasARepair() throws IOException {
        Pattern named = Pattern.compile("epairedBy\\(\\s*\"([^\"]+)\"");
        try (Stream<Path> files = Files.walk(Path.of("rules"))) {
            assertThat(files.filter(Files::isRegularFile)
                            .flatMap(file -> named.matcher(Decks.text(file)).results())
                            .map(match -> remedy(match.group(1), "", "")))
                    .isNotEmpty()
                    .allMatch(remedy -> !Repairs.of(remedy).describe(remedy).isBlank());
        }
    }

    @ParameterizedTest
    @CsvSource({
        "polish, BODY, '', there is no repair called polish",
        "drop, WING, '', there is no region WING",
        "retype, BODY, CPS99, has no element CPS99",
        "mirror, BODY, '', no line was found to change"
    })
    void whatCannotBeDoneIsRefused(String action, String target, String argument, String reason) {
        assertThatThrownBy(() -> repaired(SOUND + Decks.step(""), action, target, argument))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(reason);
    }

    /** Element 2 runs clockwise. Its first side, from node 2 to node 5, is the last one after the repair. */
    @Test
    void aPressureStaysOnItsSideWhenTheElementIsMirrored() {
        String deck = SOUND.replace("2, 2, 3, 6, 5", "2, 2, 5, 6, 3")
                + Decks.step("*DLOAD\nBODY, P1, 5\n2, P2, 7\n1, P3, 9\n");
        assertThat(text(repaired(deck, "mirror", "BODY", "")))
                .isEqualTo(SOUND + Decks.step("*DLOAD\n1, P1, 5\n2, P4, 5\n2, P3, 7\n1, P3, 9\n"));
    }

    @Test
    void removedElementsLeaveTheirSets() {
        String stray = "*ELEMENT, TYPE=T2D2, ELSET=EDGE\n7, 1, 2\n*ELSET, ELSET=ONLY\n7\n";
        String deck = SOUND + stray + "*ELSET, ELSET=MIXED\n1, 7, 2\n" + Decks.step("");
        assertThat(text(repaired(deck, "drop", "EDGE", "")))
                .isEqualTo(SOUND + "*ELSET, ELSET=MIXED\n1, 2\n" + Decks.step(""));
    }

    @Test
    void fixedIncrementsBecomeAutomaticOnes() {
        Reading reading =
                repaired(SOUND + "*STEP, NLGEOM\n*STATIC, DIRECT\n1, 2\n*END STEP\n", "increments", "1", "cut");
        Timing timing = reading.model().steps().get(0).timing();
        assertThat(timing.fixed()).isFalse();
        assertThat(timing.initial()).isEqualTo(0.2);
        assertThat(timing.period()).isEqualTo(2);
    }

    @Test
    void nlgeomIsSwitchedOnFromTheNamedStep() {
        assertThat(repaired(SOUND + Decks.step("").repeat(3), "nlgeom", "2", "")
                        .model()
                        .steps())
                .map(Step::finite)
                .containsExactly(false, true, true);
    }

    /** Node 8 is the new one between nodes 2 and 5, and node 10 that between the supported nodes 4 and 1. */
    @Test
    void aMidsideNodeGetsTheMeanOfItsEnds() {
        String deck = SOUND + Decks.step("*BOUNDARY\n1, 1, 1, 0.1\n4, 1, 1, 0.3\n*TEMPERATURE\n2, 10\n5, 30\n");
        assertThat(text(repaired(deck, "retype", "BODY", "CPS8")))
                .contains("\n8, 1, 0.5, 0\n", "\n10, 0, 0.5, 0\n", "\n10, 1, 2\n", "\n10, 1, 1, 0.2\n", "\n8, 20\n");
    }

    @Test
    void aShellIsTurnedToFaceLikeItsNeighbours() {
        String nodes = SQUARES + "7, 3, 0\n8, 3, 1\n*ELEMENT, TYPE=S4, ELSET=BODY\n1, 1, 2, 5, 4\n2, 2, 3, 6, 5\n";
        String rest = Decks.STEEL + "*SHELL SECTION, ELSET=BODY, MATERIAL=M\n0.1\n" + Decks.step("");
        assertThat(text(repaired(nodes + "3, 3, 6, 8, 7\n" + rest, "flip", "BODY", "all")))
                .isEqualTo(nodes + "3, 3, 7, 8, 6\n" + rest);
    }
}

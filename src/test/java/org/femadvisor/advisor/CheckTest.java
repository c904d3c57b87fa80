package org.femadvisor.advisor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.femadvisor.Decks.ABAQUS;
import static org.femadvisor.Decks.SECTION;
import static org.femadvisor.Decks.STEEL;
import static org.femadvisor.Decks.check;
import static org.femadvisor.Decks.raised;
import static org.femadvisor.Decks.step;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.femadvisor.Grid;
import org.femadvisor.advisor.fact.Belief;
import org.femadvisor.advisor.fact.Clue;
import org.femadvisor.advisor.fact.Evidence;
import org.femadvisor.advisor.fact.NotChecked;
import org.femadvisor.advisor.fact.Suspicion;
import org.femadvisor.fem.algebra.Vec3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What findings say, and the near misses on which rules must stay quiet. */
class CheckTest {
    private static final Vec3 SIZE = new Vec3(100, 10, 10);
    private static final Grid GRID = Grid.box("C3D8I", SIZE, 4, 1, 1);
    private static final String BEAM = GRID.withSides() + STEEL + SECTION;
    private static final String CLAMP = "*BOUNDARY\nX0, 1, 3\n";
    private static final String BEND = step("*DSLOAD\nZ1, P, 0.1\n");

    @Test
    void aMisspeltSupportIsOneFindingWithItsConsequence() {
        DeckReport report = check(BEAM + CLAMP.replace("BOUNDARY", "BOUNDRAY") + BEND);
        assertThat(raised(report)).containsExactly("unknown-keyword");
        assertThat(report.findings().get(0).consequences()).map(Finding::rule).containsExactly("rigid-body-motion");
    }

    @Test
    void aFreeMotionIsNamed() {
        String hinge = GRID.nodeSet("EDGE", p -> p.x() == 1 && p.z() == 1) + "*BOUNDARY\nEDGE, 1\nEDGE, 3\n";
        assertThat(check(BEAM + hinge + BEND).findings().get(0).message())
                .endsWith("slide along y and turn about the line through (100, 5, 10) along y.");
    }

    @Test
    void whatIsNotUnderstoodMayHoldOrLoad() {
        DeckReport report = check(ABAQUS + BEAM + step("*INERTIA RELIEF\n*CONNECTOR LOAD\n1, 1, 1\n"));
        assertThat(raised(report)).isEmpty();
        assertThat(report.verdict().notChecked())
                .map(NotChecked::reason)
                .contains("rigid-body-motion cannot be judged because of *INERTIA RELIEF");
    }

    @Test
    void thousandsOfBadElementsAreOneFinding() {
        DeckReport report = check(Grid.box("CPS4", new Vec3(100, -50, 0), 100, 50)
                        .withSides() + STEEL + SECTION + "*BOUNDARY\nX0, 1, 2\n" + step("*CLOAD\nX1, 1, 1\n"));
        assertThat(raised(report)).containsExactly("inverted-element");
        assertThat(report.findings().get(0).evidence()).contains(new Evidence("count", 5000));
    }

    @ParameterizedTest
    @CsvSource({
        "210000,7.85e-9,mm-t-s",
        "2.1e11,7850,m-kg-s",
        "3e7,7.3e-4,inch-psi",
        "210,7.85e-6,mm-kg-ms",
        "2.1e8,7.85e-6,mm-kg-s",
        "20,6e-11,mm-t-s",
        "1000,1,''"
    })
    void theUnitSystemIsStated(String modulus, String density, String system) {
        DeckReport report =
                check(Grid.box("C3D20", new Vec3(2, 1, 1), 2, 1, 1).cards() + "*MATERIAL, NAME=M\n*ELASTIC\n" + modulus
                        + ", 0.3\n*DENSITY\n" + density + "\n" + SECTION + "*STEP\n*FREQUENCY\n8\n*END STEP\n");
        assertThat(raised(report)).isEmpty();
        assertThat(report.verdict().units()).isEqualTo(system);
    }

    @ParameterizedTest
    @CsvSource({"9.81,true", "9810,false", "30000,false"})
    void gravityMustBeInTheMaterialsUnits(String gravity, boolean wrong) {
        assertThat(raised(check(GRID.withSides() + STEEL + "*DENSITY\n7.8e-9\n" + SECTION + CLAMP
                        + step("*DLOAD\nBODY, GRAV, " + gravity + ", 0, 0, -1\n"))))
                .isEqualTo(wrong ? List.of("inconsistent-units") : List.of());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "*DENSITY;7,85e-9|true",
                "*DENSITY;7.85e-9,20|false",
                "*EXPANSION;1,2E-05|true",
                "*EXPANSION;0,20;1e-5,100|false",
                "*PLASTIC;250,0;350,0,05|true",
                "*PLASTIC;250,0,20;200,0,100|false",
                "*PLASTIC;250,0,20|false",
                "*PLASTIC;250,0,20;300,1,20|false"
            })
    void decimalCommasAreToldFromTemperatures(String card, boolean comma) {
        assertThat(raised(check(GRID.withSides() + STEEL + card.replace(';', '\n') + "\n" + SECTION + CLAMP + BEND))
                        .contains("decimal-comma"))
                .isEqualTo(comma);
    }

    @ParameterizedTest
    @CsvSource({"20,true", "30,false"})
    void shortLinearBricksDoNotLock(int along, boolean locks) {
        assertThat(raised(check(Grid.box("C3D8", SIZE, along, 2, 2).withSides() + STEEL + SECTION + CLAMP + BEND)))
                .isEqualTo(locks ? List.of("shear-locking") : List.of());
    }

    static Stream<String> soundLookAlikes() {
        String bricks = Grid.box("C3D8", SIZE, 4, 1, 1).withSides() + STEEL + SECTION;
        Grid cracked = new Grid(
                "CPS8",
                new int[] {2, 8},
                p -> new Vec3(1 + p.x(), 0, 0).rotated(new Vec3(0, 0, 2 * Math.PI * p.y())),
                true,
                0);
        return Stream.of(
                bricks + CLAMP + step("*DSLOAD\nX1, P, -10\n"),
                bricks + CLAMP + "Z0, 3\n" + BEND,
                Grid.box("C3D8I", new Vec3(2000, 10, 10), 2, 1, 1).withSides()
                        + STEEL
                        + SECTION
                        + CLAMP
                        + step("*DSLOAD\nX1, P, -10\n"),
                BEAM + "*BOUNDARY\nX0, 1, 6\n" + BEND,
                BEAM + CLAMP + step("*CLOAD\nX1, 3, 1.0000000000000000000001\n") + step("*CLOAD, OP=NEW\n"),
                BEAM + "*ELEMENT, TYPE=SPRING1, ELSET=S\n90, 1\n*SPRING, ELSET=S\n2\n5.\n*BOUNDARY\nX0, 1\nX0, 3\n"
                        + BEND,
                BEAM.replace("200000, 0.3", "200000,0.3,20\n180000,0.3,300") + CLAMP + BEND,
                cracked.withSides() + STEEL + SECTION + "*BOUNDARY\nY0, 1, 2\n" + step("*DSLOAD\nX0, P, 1\n"),
                Grid.quarterRing("CPS4", 100, 102, 0, 1, 12).withSides() + STEEL + SECTION + "*BOUNDARY\nY0, 2\nY1, 1\n"
                        + step("*DSLOAD\nX0, P, 1\n"),
                GRID.cards() + "*ELEMENT, TYPE=CPS4, ELSET=Surface1\n50, 1, 4, 8, 5\n");
    }

    @ParameterizedTest(name = "look-alike {index}")
    @MethodSource("soundLookAlikes")
    void soundDecksAreQuiet(String deck) {
        assertThat(raised(check(deck))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"-1,false", "77,true"})
    void oneMissingBraceInALongTrussIsFound(int unbraced, boolean folds) {
        StringBuilder deck = new StringBuilder("*NODE, NSET=ALL\n");
        IntStream.range(0, 202)
                .forEach(i -> deck.append(i + 1)
                        .append(", ")
                        .append(i / 2)
                        .append(", ")
                        .append(i % 2)
                        .append('\n'));
        deck.append("*ELEMENT, TYPE=T3D2, ELSET=BODY\n");
        for (int bay = 0; bay < 100; bay++) {
            int[][] bars = {{1, 3}, {2, 4}, {3, 4}, {1, 4}};
            for (int k = 0; k < (bay == unbraced ? 3 : 4); k++) {
                deck.append(4 * bay + k + 1)
                        .append(", ")
                        .append(2 * bay + bars[k][0])
                        .append(", ")
                        .append(2 * bay + bars[k][1])
                        .append('\n');
            }
        }
        assertThat(raised(check(deck + STEEL + SECTION + "*BOUNDARY\n1, 1, 2\n2, 1, 2\nALL, 3\n"
                        + step("*CLOAD\n202, 2, 1\n"))))
                .isEqualTo(folds ? List.of("mechanism") : List.of());
    }

    @Test
    void certaintyDoesNotDependOnTheOrderOfClues() {
        List<Clue> clues = List.of(
                new Clue("a", "b", 0.6, "one"), new Clue("a", "b", -0.4, "two"), new Clue("a", "b", 0.5, "three"));
        // For: 0.6 + 0.5 (1 - 0.6) = 0.8. Against 0.4 that leaves (0.8 - 0.4) / (1 - 0.4).
        assertThat(Belief.of(new Suspicion("a", "b"), clues).certainty()).isCloseTo(2.0 / 3, within(1e-12));
        assertThat(Belief.of(new Suspicion("a", "b"), List.of(clues.get(2), clues.get(0), clues.get(1))))
                .isEqualTo(Belief.of(new Suspicion("a", "b"), clues));
    }
}

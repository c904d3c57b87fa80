package org.femadvisor.advisor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.femadvisor.Decks.step;

import java.util.List;
import org.femadvisor.AxialBar;
import org.femadvisor.Decks;
import org.femadvisor.advisor.fact.Severity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Numbers as spreadsheets and word processors write them are never read as other numbers. */
class WrittenNumbersTest {
    private static final String SOUND =
            AxialBar.of("*MATERIAL, NAME=M\n*ELASTIC\n210000, 0.3\n") + step("*CLOAD\nX1, 1, -100\n");

    /** The error on the line that takes the place of a sound one. Nothing may be solved. */
    private static Finding errorOn(String sound, String written) {
        DeckReport report = Decks.run(Decks.write(SOUND.replace(sound, written)));
        assertThat(report.run()).isNull();
        List<Finding> errors = report.findings().stream()
                .filter(finding -> finding.severity() == Severity.ERROR)
                .filter(finding ->
                        finding.place().line() == SOUND.lines().toList().indexOf(sound) + 1)
                .toList();
        assertThat(errors).isNotEmpty();
        return errors.get(0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            X1, 1, -100 | X1, 1, -1,000     | -1,000    | -1000
            X1, 1, -100 | X1,1,-1,000       | -1,000    | -1000
            210000, 0.3 | 210,000, 0.3      | 210,000   | 210000
            210000, 0.3 | 210,000,0.3       | 210,000   | 210000
            210000, 0.3 | 70,500, 0.3       | 70,500    | 70500
            X0, 1, 1    | X0, 1, 1, 1,000   | 1,000     | 1000
            X1, 1, -100 | X1, 1, -12,500    | -12,500   | -12500
            X1, 1, -100 | X1, 1, 12,500.5   | 12,500.5  | 12500.5
            X1, 1, -100 | X1, 1, 1,250,000  | 1,250,000 | 1250000
            210000, 0.3 | 29,500,000, 0.3   | 29,500,000 | 29500000
            """)
    void aCommaBetweenThousandsStopsTheRunAndIsNamed(String sound, String written, String number, String meant) {
        Finding error = errorOn(sound, written);
        assertThat(error.rule()).isEqualTo("decimal-comma");
        assertThat(error.message()).contains(number);
        assertThat(error.advice()).contains("write " + meant);
    }

    @ParameterizedTest
    @ValueSource(strings = {"*NSET, NSET=PAIR\n1,100\n", "*AMPLITUDE, NAME=A\n0,0,1,100\n", "*NODE\n101,200,300,400\n"})
    void twoNumbersThatOnlyLookLikeThousandsAreLeftAlone(String card) {
        assertThat(Decks.raised(Decks.check("*NODE\n100, 0, 0, 9\n" + card + SOUND)))
                .doesNotContain("decimal-comma", "malformed-data");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            210000, 0.3 | 210000; 0.3       | a semicolon        | ,
            X1, 1, -100 | X1;1;-100         | a semicolon        | ,
            X1, 1, -100 | X1, 1, \u2212100  | U+2212, minus sign | -
            X1, 1, -100 | X1, 1, \u2013100  | U+2013, en dash    | -
            """)
    void aCharacterThatNoSolverReadsIsNamed(String sound, String written, String name, String meant) {
        Finding error = errorOn(sound, written);
        assertThat(error.message()).contains(name);
        assertThat(error.advice()).contains("with '" + meant + "'");
    }

    @Test
    void suchCharactersAreHarmlessInCommentsAndHeadings() {
        String text = "Load \u2212100; about 1,000 cycles\n";
        assertThat(Decks.raised(Decks.check("*HEADING\n" + text + "** " + text + SOUND)))
                .doesNotContain("decimal-comma", "malformed-data");
    }

    @ParameterizedTest
    @ValueSource(strings = {"*DENSITY\n7,850\n", "*SPECIFIC HEAT\n1,200\n", "*PLASTIC\n1,200, 0\n"})
    void thousandsThatAlsoMakeSenseAsTwoFieldsAreDoubted(String card) {
        assertThat(Decks.raised(Decks.check(SOUND.replace("*ELASTIC\n", card + "*ELASTIC\n"))))
                .contains("decimal-comma");
    }

    @Test
    void blanksBetweenGroupsOfDigitsAreNamed() {
        assertThat(errorOn("210000, 0.3", "210 000., 0.3").advice()).contains("without blanks");
    }
}

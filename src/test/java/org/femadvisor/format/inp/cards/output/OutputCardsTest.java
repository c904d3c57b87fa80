package org.femadvisor.format.inp.cards.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.femadvisor.format.inp.SmallDecks.SOLID;
import static org.femadvisor.format.inp.SmallDecks.abaqus;
import static org.femadvisor.format.inp.SmallDecks.calculix;
import static org.femadvisor.format.inp.SmallDecks.complaints;

import org.femadvisor.Decks;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.model.Printout;
import org.femadvisor.format.inp.dialect.Dialect;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutputCardsTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "CALCULIX|*NODE PRINT, NSET=N;U, PN|UNREAD *NODE PRINT of PN",
                "CALCULIX|*CONTACT PRINT;CDIS|UNREAD *CONTACT PRINT of CDIS",
                "CALCULIX|*SECTION PRINT, SURFACE=S, NAME=X;SOF|UNREAD *SECTION PRINT",
                "CALCULIX|*NODE FILE, NSET=NONE;U|UNDEFINED NONE"
            })
    void faultyOrUnsupportedInputIsNamed(Dialect dialect, String cards, String complaint) {
        assertThat(complaints(dialect, SOLID, cards)).containsExactly(complaint);
    }

    @Test
    void aStepKeepsTheTablesOfEachKindThatItDoesNotAskForAnew() {
        Model model = calculix(SOLID
                + Decks.step("*NODE PRINT, NSET=N\nU1, U2\n*EL PRINT, ELSET=E\nS\n*CONTACT PRINT\nCSTR\n")
                + Decks.step("*NODE PRINT, NSET=N\nRF\n*NODE PRINT\nNT\n"));
        assertThat(model.steps().get(0).printouts())
                .flatExtracting(Printout::variables)
                .containsExactly("U", "S", "CSTR");
        assertThat(model.steps().get(1).printouts())
                .flatExtracting(Printout::variables)
                .containsExactly("S", "CSTR", "RF", "NT");
    }

    @ParameterizedTest
    @CsvSource({"NO, true, false", "YES, true, true", "ONLY, false, true"})
    void totalsComeWithTheRowsOrInsteadOfThem(String value, boolean rows, boolean totals) {
        Model model = calculix(SOLID + Decks.step("*NODE PRINT, NSET=N, TOTALS=" + value + "\nRF\n"));
        assertThat(model.steps().get(0).printouts())
                .extracting(Printout::rows, Printout::totals)
                .containsExactly(tuple(rows, totals));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "*EL FILE;S|true",
                "*ELEMENT OUTPUT;E, MISES|true",
                "*OUTPUT, FIELD, VARIABLE=PRESELECT|true",
                "*OUTPUT, HISTORY, VARIABLE=PRESELECT|false",
                "*EL FILE;E|false",
                "*PREPRINT, ECHO=NO|false"
            })
    void aStepKnowsWhetherItsOutputHoldsTheStress(String request, boolean stress) {
        assertThat(abaqus(SOLID + Decks.step(request.replace(';', '\n') + "\n"))
                        .steps()
                        .get(0)
                        .asksStress())
                .isEqualTo(stress);
    }
}

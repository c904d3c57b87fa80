package org.femadvisor.format.inp.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.femadvisor.format.inp.SmallDecks.CUBE;
import static org.femadvisor.format.inp.SmallDecks.SOLID;
import static org.femadvisor.format.inp.SmallDecks.abaqus;
import static org.femadvisor.format.inp.SmallDecks.read;

import org.femadvisor.format.inp.dialect.Dialect;
import org.femadvisor.format.inp.remarks.Flaw;
import org.femadvisor.format.inp.remarks.Role;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecognitionTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "CALCULIX|*DENSTY;1.|*DENSITY|DEFINITION",
                "CALCULIX|*BOUNDRY;1, 1|*BOUNDARY|HOLD",
                "CALCULIX|*QWERTZ|''|DEFINITION",
                "CALCULIX|*QWERTZ;1|''|DECK",
                "ABAQUS|*QWERTZ|''|DECK",
                "CALCULIX|*NSET, NSET=A, GEN;1, 8|GENERATE|DEFINITION",
                "CALCULIX|*NSET, NSET=A, COLOUR=RED;1|''|NEUTRAL",
                "ABAQUS|*NSET, NSET=A, COLOUR=RED;1|''|DEFINITION",
                "ABAQUS|*NODE PRINT, COLOUR=RED;U|''|OUTPUT"
            })
    void anUnknownWordTellsWhatWasMeantAndWhatIsLost(Dialect dialect, String card, String meant, Role loses) {
        assertThat(read(dialect, SOLID + card.replace(';', '\n')).flaws())
                .extracting(Flaw::expected, Flaw::loses)
                .containsExactly(tuple(meant, loses));
    }

    @Test
    void abaqusTakesAUniqueAbbreviation() {
        assertThat(abaqus(CUBE + "*NSET, NSET=A, GEN\n1, 8\n*TRANSFORM, NSET=A\n0, 1, 0, -1, 0, 0\n")
                        .frames())
                .hasSize(8);
    }
}

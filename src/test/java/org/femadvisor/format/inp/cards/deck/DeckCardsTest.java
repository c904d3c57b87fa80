package org.femadvisor.format.inp.cards.deck;

import static org.assertj.core.api.Assertions.assertThat;
import static org.femadvisor.format.inp.SmallDecks.CUBE;
import static org.femadvisor.format.inp.SmallDecks.SOLID;
import static org.femadvisor.format.inp.SmallDecks.abaqus;
import static org.femadvisor.format.inp.SmallDecks.complaints;
import static org.femadvisor.format.inp.SmallDecks.read;

import org.femadvisor.format.inp.dialect.Dialect;
import org.femadvisor.format.inp.remarks.Ineffective;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DeckCardsTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "CALCULIX|*INCLUDE|MALFORMED no INPUT=",
                "CALCULIX|*RESTART, READ, STEP=1|UNREAD *RESTART, READ",
                "CALCULIX|*INITIAL MESH|UNREAD *INITIAL MESH",
                "ABAQUS|*PART, NAME=P;*END PART;*INSTANCE, NAME=I, PART=Q;*END INSTANCE|UNDEFINED Q",
                "ABAQUS|*INSTANCE, NAME=I, INSTANCE=OLD;*END INSTANCE|UNREAD *INSTANCE from another analysis",
                "ABAQUS|*PART, NAME=P;*END PART;*INSTANCE, NAME=I, PART=P;0, 0, 0;1, 1, 1, 1, 1, 1, 90;*END INSTANCE|MALFORMED the same point twice"
            })
    void faultyOrUnsupportedInputIsNamed(Dialect dialect, String cards, String complaint) {
        assertThat(complaints(dialect, SOLID, cards)).containsExactly(complaint);
    }

    @Test
    void cardsForTheOwnSolverAreListedAsWithoutEffect() {
        assertThat(read(Dialect.CALCULIX, SOLID + "*RESTART, WRITE\n*CONTROLS, PARAMETERS=FIELD\n0.1\n")
                        .ineffective())
                .extracting(Ineffective::feature)
                .containsExactly("*RESTART", "*CONTROLS");
    }

    @Test
    void aPartWithoutInstancesIsTheModel() {
        assertThat(abaqus("*PART, NAME=P\n" + CUBE + "*END PART\n").mesh().elementCount())
                .isEqualTo(1);
    }
}

package org.femadvisor.advisor.calculix;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import org.femadvisor.Decks;
import org.femadvisor.format.inp.DeckParser;
import org.junit.jupiter.api.Test;

class CalculixDeckTest {
    private final Path folder = Decks.folder();

    private Path write(String name, String text) {
        return Decks.write(folder.resolve(name), text.getBytes(StandardCharsets.UTF_8));
    }

    private CalculixDeck deck(String text) {
        return new CalculixDeck(DeckParser.parse(write("job.inp", text)));
    }

    @Test
    void dataFromAnotherFileFollowTheirKeyword() {
        write("nodes.txt", "1, 0, 0");
        assertThat(new String(deck("*NODE, NSET=A, INPUT=nodes.txt\n*HEADING\n").copy(), StandardCharsets.UTF_8))
                .isEqualTo("** *NODE, NSET=A, INPUT=nodes.txt\n*NODE, NSET=A\n1, 0, 0\n*HEADING\n");
    }

    @Test
    void theJobReadsAndWritesOnlyInItsOwnFolder() {
        Path global = write("models/global.frd", "");
        CalculixDeck deck =
                deck("*SUBMODEL, TYPE=NODE, INPUT=models/global.frd\n*VIEWFACTOR, WRITE, OUTPUT=../views/a.vwf\n");
        assertThat(new String(deck.job(), StandardCharsets.UTF_8))
                .isEqualTo("*SUBMODEL, TYPE=NODE, INPUT=input-1.frd\n*VIEWFACTOR, WRITE, OUTPUT=a.vwf\n");
        assertThat(deck.linked()).isEqualTo(Map.of(global, "input-1.frd"));
    }

    @Test
    void aModalStepNeedsEarlierModesUnlessTheDeckStoresItsOwn() {
        assertThat(deck("*MODAL DYNAMIC\n").inherited()).containsExactly("eig");
        assertThat(deck("*FREQUENCY, STORAGE=YES\n*MODAL DYNAMIC\n").inherited())
                .isEmpty();
    }
}

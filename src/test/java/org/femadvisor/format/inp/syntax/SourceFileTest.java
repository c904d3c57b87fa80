package org.femadvisor.format.inp.syntax;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.femadvisor.Decks;
import org.junit.jupiter.api.Test;

class SourceFileTest {
    @Test
    void aFileLargerThanItsRoomIsRefused() {
        assertThatThrownBy(() -> SourceFile.read(Decks.write("*HEADING\n".repeat(20)), 100))
                .hasMessageContaining("past the limit");
    }
}

package org.femadvisor.format.inp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.femadvisor.format.inp.SmallDecks.CUBE;
import static org.femadvisor.format.inp.SmallDecks.complaints;

import org.femadvisor.format.inp.dialect.Dialect;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommentedKeywordsTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "**NSET, NSET=B;2|true",
                "** NSET, NSET=B;2|false",
                "**NSET, NSET=B;**2;*NSET, NSET=C|false",
                "**ELSET, ELSET=B;1|false",
                "**more members;1|false"
            })
    void dataLinesUnderACommentedKeywordAreAFlawIfTheyFallToAnotherKindOfCard(String lines, boolean flawed) {
        assertThat(complaints(Dialect.CALCULIX, CUBE, "*ELSET, ELSET=A;1;" + lines)
                        .contains("MISPLACED in a comment, so its data lines fall to the card before"))
                .isEqualTo(flawed);
    }
}

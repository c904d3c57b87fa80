package org.femadvisor.format.inp.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.femadvisor.format.inp.SmallDecks.CUBE;
import static org.femadvisor.format.inp.SmallDecks.complaints;
import static org.femadvisor.format.inp.SmallDecks.read;

import org.femadvisor.format.inp.Reading;
import org.femadvisor.format.inp.dialect.Dialect;
import org.femadvisor.format.inp.remarks.Flaw;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SplitNumbersTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "*ELASTIC;210000,0,3|0,3|temperature",
                "*ELASTIC;210,000, 0.3|210,000|thousands",
                "*ELASTIC;30,500,000, 0.3|30,500,000|thousands",
                "*DENSITY;7,850|7,850|temperature",
                "*DENSITY;7,85E-9|7,85E-9|temperature",
                "*STEP;*STATIC;*CLOAD;1, 3, -10,5;*END STEP|-10,5|surplus",
                "*STEP;*STATIC;*CLOAD;1,3,1,250.5;*END STEP|1,250.5|thousands"
            })
    void aCommaInsideANumberIsFound(String cards, String number, String reading) {
        Reading read = read(Dialect.CALCULIX, CUBE + "*MATERIAL, NAME=M\n" + cards.replace(';', '\n'));
        assertThat(read.flaws())
                .extracting(Flaw::kind, Flaw::found, Flaw::expected)
                .contains(tuple(Flaw.Kind.SPLIT_NUMBER, number, reading));
    }

    @Test
    void numbersThatMakeSenseApartAreLeftAlone() {
        assertThat(complaints(Dialect.CALCULIX, CUBE, "*NODE;9,100,200,300;*MATERIAL, NAME=M;*ELASTIC;210000,0.3,20"))
                .isEmpty();
    }
}

package org.femadvisor.format.inp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.femadvisor.format.inp.SmallDecks.SOLID;
import static org.femadvisor.format.inp.SmallDecks.read;

import org.femadvisor.fem.model.Place;
import org.femadvisor.format.Span;
import org.femadvisor.format.inp.dialect.Dialect;
import org.femadvisor.format.inp.remarks.Flaw;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FlawColumnsTest {
    /** Brackets mark the text at fault, and a semicolon ends a line. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "*[DENSTY];7.8e-9",
                "*NSET, NSET=A, [GENERAT];1, 8",
                "*NSET,;  NSET=A,;\t[INSTANCE] = ;1",
                "*NODE;9, 0,\t[zero], 0",
                "*NODE;[1], 5, 5, 5",
                "*NODE;9, 0, 0, 0, [7, 8]",
                "*NODE;9, [0.12345678901234567890123e2]",
                "*ELEMENT, TYPE=[C3D9];2, 1, 2, 3, 4, 5, 6, 7, 8",
                "*ELEMENT, TYPE=C3D8;99, 1, 2, 3, 4,;5, 6, [99], 8",
                "*ELEMENT, TYPE=C3D8;[1], 1, 2, 3, 4, 5, 6, 7, 8",
                "*NSET, NSET=A;N, [No Such Set], 2",
                "*NSET, NSET=A;1, [99];*BOUNDARY;A, 1",
                "*SOLID SECTION, ELSET=E,; MATERIAL = [Cast Iron]",
                "*SURFACE, NAME=S;E, [S7]",
                "*MATERIAL, NAME=X;*ELASTIC, TYPE=[ISOTROPPIC];1, 0.3",
                "*MATERIAL, NAME=X;*ELASTIC;210000,[0,3]",
                "*MATERIAL, NAME=X;*EXPANSION, ZERO=[warm];1e-5",
                "*BOUNDARY;[E], 1, 3",
                "*BOUNDARY;N, [ENCASTRE]",
                "*STEP;*STATIC;*CLOAD;1, [7], 10;*END STEP",
                "*STEP;*STATIC;*CLOAD, AMPLITUDE=[Ramp];1, 1, 10;*END STEP",
                "*STEP;*STATIC;*DLOAD;E, [GRAVITY], 9.81;*END STEP",
                "*INCLUDE, INPUT=[missing.inp]"
            })
    void aFlawKnowsTheColumnsOfItsFieldOrParameter(String marked) {
        String text = SOLID + marked.replace(';', '\n');
        String before = text.substring(0, text.indexOf('['));
        int start = before.length() - before.lastIndexOf('\n');
        Reading reading = read(Dialect.CALCULIX, text.replaceAll("[\\[\\]]", ""));
        Place place = new Place(reading.deck().path().toString(), before.split("\n", -1).length);
        assertThat(reading.flaws())
                .extracting(Flaw::span)
                .contains(new Span(place, start, start + text.indexOf(']') - before.length() - 1));
    }

    @Test
    void aFlawOfAWholeCardHasNoColumns() {
        assertThat(read(Dialect.CALCULIX, SOLID + "*CLOAD\n1, 1, 10\n").flaws())
                .extracting(Flaw::kind, Flaw::span)
                .containsExactly(tuple(Flaw.Kind.MISPLACED, null));
    }
}

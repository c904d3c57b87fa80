package org.femadvisor.format.result;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import org.femadvisor.Decks;
import org.femadvisor.Grid;
import org.femadvisor.fem.algebra.Vec3;
import org.junit.jupiter.api.Test;

/** A plate of 2 by 1 by 1 under a uniaxial stress of 100. The tables have seven digits. */
class DatTablesTest {
    private static final double STRESS = 100;
    private static final double STRAIN = STRESS / Decks.MODULUS;
    private static final String TABLES = tables();

    private static String tables() {
        Path deck = Decks.write(
                Grid.box("CPS4", new Vec3(2, 1, 0), 1, 1).withSides() + Decks.STEEL + Decks.SECTION
                        + "*BOUNDARY\nX0, 1\nY0, 2\n"
                        + Decks.step(
                                "*CLOAD\nX1, 1, 50\n*EL PRINT, ELSET=BODY, TOTALS=YES\nS, E, ENER, ELSE, EVOL\n*NODE PRINT, NSET=X0, TOTALS=ONLY\nRF\n"));
        return Decks.text(Decks.run(deck).run().folder().resolve("job.dat"));
    }

    /** One column, counted from 0, of the table whose title begins so. */
    private static List<Double> column(String title, int index) {
        return TABLES.lines()
                .map(String::strip)
                .dropWhile(line -> !line.startsWith(title))
                .skip(2)
                .takeWhile(line -> !line.isEmpty())
                .map(line -> Double.valueOf(line.split(" +", -1)[index]))
                .toList();
    }

    private static void assertAll(List<Double> values, int count, double expected) {
        assertThat(values)
                .hasSize(count)
                .allSatisfy(value -> assertThat(value).isCloseTo(expected, withinPercentage(1e-4)));
    }

    /** CalculiX prints a plane element as the eight points of a brick. */
    @Test
    void eachIntegrationPointHasItsRow() {
        assertAll(column("stresses", 2), 8, STRESS);
        assertAll(column("strains", 2), 8, STRAIN);
        assertAll(column("strains", 3), 8, -Decks.POISSON * STRAIN);
        assertAll(column("internal energy density", 2), 8, STRESS * STRAIN / 2);
    }

    @Test
    void totalsSumOverTheSet() {
        assertAll(column("total volume", 0), 1, 2);
        assertAll(column("total internal energy", 0), 1, STRESS * STRAIN);
        assertAll(column("total force", 0), 1, -STRESS);
        assertThat(column("forces", 0)).isEmpty();
    }
}

package org.femadvisor.advisor.inspection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.femadvisor.Decks;
import org.femadvisor.Grid;
import org.femadvisor.advisor.fact.ConventionMeasure;
import org.femadvisor.advisor.fact.SolverConvention;
import org.femadvisor.advisor.fact.StepData;
import org.femadvisor.fem.algebra.Vec3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModalConventionsTest {
    private static final String BUCKLE = "*STEP\n*BUCKLE\n1\n*CLOAD\nX1, 1, -1\n*END STEP\n";

    private static String rubber(double secondOverFirst) {
        return Grid.box("C3D8", new Vec3(10, 1, 1), 2, 1, 1).withSides()
                + "*MATERIAL, NAME=M\n*HYPERELASTIC, REDUCED POLYNOMIAL, N=2\n1, 0.1, 1, " + secondOverFirst + "\n"
                + Decks.SECTION + "*BOUNDARY\nX0, 1, 3\n";
    }

    private static List<SolverConvention> conventions(Inspected deck, String kind) {
        return deck.all(SolverConvention.class).stream()
                .filter(convention -> convention.kind().equals(kind))
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"0.00099, 1", "0.00101, 0"})
    void rubberBucklesFalselyIfItsSecondVolumetricTermIsStiff(double ratio, int found) {
        Inspected deck = new Inspected(rubber(ratio) + BUCKLE);
        assertThat(deck.only(ConventionMeasure.class).value()).isEqualTo(ratio);
        assertThat(conventions(deck, "rubber-buckles")).hasSize(found);
        assertThat(deck.says("D2 and D3 are very stiff")).isEqualTo(found > 0);
    }

    @Test
    void aConventionIsReportedAtItsFirstStepOnly() {
        Inspected deck = new Inspected(rubber(1e-4) + BUCKLE + BUCKLE);
        assertThat(conventions(deck, "rubber-buckles"))
                .map(SolverConvention::place)
                .containsExactly(deck.all(StepData.class).get(0).place());
    }

    @ParameterizedTest
    @CsvSource({"0.044, 0", "0.046, 1"})
    void aClampLoosensIfItsProfileIsSkew(double slope, int found) {
        Inspected deck = new Inspected(
                Inspected.beam(2, 100) + "*BEAM SECTION, ELSET=BODY, MATERIAL=M, SECTION=RECT\n2, 1\n0, 1, " + slope
                        + "\n*BOUNDARY\n1, 1, 6\n*STEP, NLGEOM\n*STATIC\n*CLOAD\n3, 2, 1\n*END STEP\n*STEP, PERTURBATION\n*FREQUENCY\n1\n*END STEP\n");
        assertThat(deck.only(ConventionMeasure.class).value()).isCloseTo(1 / Math.hypot(1, slope), within(1e-12));
        assertThat(conventions(deck, "skew-clamp-loosens")).hasSize(found);
    }
}

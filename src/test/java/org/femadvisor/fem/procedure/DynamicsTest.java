package org.femadvisor.fem.procedure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.function.DoubleUnaryOperator;
import org.femadvisor.Decks;
import org.femadvisor.Grid;
import org.femadvisor.advisor.DeckReport;
import org.femadvisor.advisor.Options;
import org.femadvisor.advisor.RunOptions;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.solver.Solution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DynamicsTest {
    /** Podhorecka's bar. Its static displacement is 0.006. */
    private static String bar(String step) {
        return Grid.box("CPS4", new Vec3(2, 0.1, 0), 40, 1).withSides()
                + "*MATERIAL, NAME=M\n*ELASTIC\n200e9, 0\n*DENSITY\n7500\n" + Decks.SECTION
                + "0.05\n*BOUNDARY\nX0, 1\nALL, 2\n" + step + "*CLOAD\nX1, 1, 1.5e6\n*END STEP\n";
    }

    private static double peak(String deck) {
        return Decks.steer(deck).states().stream()
                .mapToDouble(Solution::largestDisplacement)
                .max()
                .orElseThrow();
    }

    @ParameterizedTest
    @ValueSource(strings = {"*DYNAMIC\n1e-5, 1e-3\n", "*DYNAMIC, EXPLICIT\n, 1e-3\n"})
    void aSuddenLoadDoublesTheStaticDisplacement(String procedure) {
        assertThat(peak(bar("*STEP\n" + procedure))).isCloseTo(0.012, withinPercentage(2));
    }

    @Test
    void greensStrainStiffensThePulledBarALittle() {
        String procedure = "*DYNAMIC, DIRECT\n5e-6, 1e-3\n";

        assertThat(1 - peak(bar("*STEP, NLGEOM, INC=300\n" + procedure)) / peak(bar("*STEP, INC=300\n" + procedure)))
                .isBetween(0.004, 0.009);
    }

    /** A unit mass on a spring of 100, set off at a speed of 10. */
    private static String oscillator(String extra, String procedure) {
        return "*NODE, NSET=ALL\n1, 0\n2, 1\n*ELEMENT, TYPE=SPRINGA, ELSET=S\n1, 1, 2\n*ELEMENT, TYPE=MASS, ELSET=M\n2, 2\n*SPRING, ELSET=S\n\n100.\n*MASS, ELSET=M\n1\n"
                + extra + "*BOUNDARY\n1, 1\nALL, 2, 3\n*INITIAL CONDITIONS, TYPE=VELOCITY\n2, 1, 10\n*STEP, INC=10000\n"
                + procedure + "*END STEP\n";
    }

    private static double end(String deck) {
        return Decks.displacement(Decks.steer(deck).last(), 2).x();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", ", ALPHA=-0.3", ", EXPLICIT"})
    void halvingTheStepQuartersTheError(String option) {
        DoubleUnaryOperator error =
                size -> end(oscillator("", "*DYNAMIC, DIRECT" + option + "\n" + size + ", 1\n")) - Math.sin(10);

        assertThat(error.applyAsDouble(0.01) / error.applyAsDouble(0.005)).isCloseTo(4, withinPercentage(5));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "*DAMPING, ALPHA=2, BETA=0\n",
                "*DAMPING, ALPHA=0, BETA=0.02\n",
                "*ELEMENT, TYPE=DASHPOTA, ELSET=D\n3, 1, 2\n*DASHPOT, ELSET=D\n\n2.\n"
            })
    void dampingMakesTheSwingDecay(String damping) {
        double frequency = Math.sqrt(99);

        assertThat(end(oscillator(damping, "*DYNAMIC\n0.3, 0.8\n")))
                .isCloseTo(10 / frequency * Math.exp(-0.8) * Math.sin(0.8 * frequency), withinPercentage(1));
    }

    @Test
    void explicitStepsTurnUnstableJustAboveTheLimit() {
        assertThat(peak(oscillator("", "*DYNAMIC, EXPLICIT, DIRECT\n0.198, 19.8\n")))
                .isLessThan(10);
        DeckReport above = Decks.run(Decks.write(oscillator("", "*DYNAMIC, EXPLICIT, DIRECT\n0.202, 20.2\n")));

        assertThat(above.run().completed()).isFalse();
        assertThat(Decks.raised(above)).containsExactly("time-step-too-large");
    }

    /** Twenty steps to a period stretch it by 0.8%, which is a sixth of a period after twenty of them. */
    @Test
    void aStepThatSuitsOnePeriodIsTooLongForTwenty() {
        assertThat(Decks.raised(Decks.run(Decks.write(oscillator("", "*DYNAMIC, DIRECT\n0.03, 0.6\n")))))
                .isEmpty();
        assertThat(Decks.raised(Decks.run(Decks.write(oscillator("", "*DYNAMIC, DIRECT\n0.03, 12.6\n")))))
                .containsExactly("time-step-too-large");
    }

    @Test
    void aDynamicRunIsReplayedFromItsJournal() {
        DeckReport run = Decks.run(Decks.write(oscillator("", "*DYNAMIC\n0.3, 0.8\n")));

        assertThat(Decks.ADVISOR
                        .audit(run.run().folder(), Options.DEFAULT, RunOptions.DEFAULT, true)
                        .account())
                .anyMatch(line -> line.contains("gave the same"));
    }

    @Test
    void explicitStepsFollowAnOscillatorThatCouldTakeLongerOnes() {
        // With k = 100 and m = 1 the mass is at (1 - cos 10) F / k after one second.
        Solution last = Decks.steer(
                        "*NODE\n1, 0, 0, 0\n2, 1, 0, 0\n*ELEMENT, TYPE=SPRINGA, ELSET=S\n1, 1, 2\n*ELEMENT, TYPE=MASS, ELSET=P\n2, 2\n*SPRING, ELSET=S\n\n100.\n*MASS, ELSET=P\n1.\n*BOUNDARY\n1, 1, 3\n2, 2, 3\n*STEP\n*DYNAMIC, EXPLICIT\n, 1.\n*CLOAD\n2, 1, 10.\n*END STEP\n")
                .last();
        assertThat(Decks.displacement(last, 2).x()).isCloseTo(0.1 * (1 - Math.cos(10)), withinPercentage(1));
    }
}

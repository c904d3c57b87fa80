package org.femadvisor.fem.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.function.Supplier;
import java.util.stream.Stream;
import org.femadvisor.AxialBar;
import org.femadvisor.Decks;
import org.femadvisor.fem.analysis.Controller;
import org.femadvisor.fem.analysis.Plan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A bar of St Venant and Kirchhoff's material carries F = E A s (s^2 - 1) / 2 at the stretch s. */
class IterationTest {
    private static final double STRETCH = 1.15;
    private static final String DECK = AxialBar.of(AxialBar.MATERIAL)
            + AxialBar.statics(
                    "NLGEOM", AxialBar.pull(Decks.MODULUS * AxialBar.AREA * STRETCH * (STRETCH * STRETCH - 1) / 2));

    private final ScriptedController controller = new ScriptedController();

    private static Controller.Next plan(Plan.Control control, double size, Plan.Method method, boolean lineSearch) {
        Plan classic = Plan.CLASSIC;
        return new Controller.Attempt(new Plan(
                control,
                size,
                method,
                classic.tangent(),
                lineSearch,
                false,
                false,
                classic.penalty(),
                false,
                false,
                classic.slipCosine(),
                classic.slipShare()));
    }

    /** Iterates to rounding, and returns how many iterations that took. */
    private int solve(Plan.Control control, double size, Plan.Method method, boolean lineSearch) {
        controller.plans = now -> plan(control, size, method, lineSearch);
        Controller.Move further = method == Plan.Method.NEWTON ? Controller.Move.REFACTOR : Controller.Move.REUSE;
        controller.moves = now -> now.residual() < 1e-9 ? Controller.Move.ACCEPT : further;
        Decks.Steered run = controller.run(DECK);
        assertThat(AxialBar.tip(run.last())).isCloseTo((STRETCH - 1) * AxialBar.LENGTH, withinPercentage(1e-6));
        return run.outcome().iterations();
    }

    @ParameterizedTest
    @EnumSource(Plan.Method.class)
    void everyMethodFindsTheStretchWithAndWithoutALineSearch(Plan.Method method) {
        solve(Plan.Control.LOAD, 0.5, method, false);
        solve(Plan.Control.LOAD, 0.5, method, true);
    }

    @ParameterizedTest
    @EnumSource(Plan.Control.class)
    void everyControlLandsOnTheFullLoad(Plan.Control control) {
        solve(control, 0.3, Plan.Method.NEWTON, false);
        assertThat(controller.standings.size()).isGreaterThan(2);
    }

    @Test
    void aNewerTangentNeedsFewerIterations() {
        assertThat(Stream.of(
                                Plan.Method.NEWTON,
                                Plan.Method.BFGS,
                                Plan.Method.MODIFIED_NEWTON,
                                Plan.Method.INITIAL_STIFFNESS)
                        .map(method -> solve(Plan.Control.LOAD, 0.5, method, false))
                        .toList())
                .isSorted()
                .doesNotHaveDuplicates();
    }

    /** The initial stiffness multiplies the error by 1 - K / K0, where K / K0 = (3 s^2 - 1) / 2. */
    @Test
    void theReportedRateIsThatOfTheMethod() {
        solve(Plan.Control.LOAD, 1, Plan.Method.INITIAL_STIFFNESS, false);
        assertThat(controller.iterations.get(15).rate())
                .isCloseTo((3 * STRETCH * STRETCH - 1) / 2 - 1, withinPercentage(0.01));
    }

    @Test
    void noControllerCanAcceptAStateThatIsOutOfBalance() {
        controller.plans = now -> plan(Plan.Control.LOAD, 1, Plan.Method.NEWTON, false);
        controller.moves = now -> Controller.Move.ACCEPT;
        assertThat(AxialBar.tip(controller.run(DECK).last()))
                .isCloseTo((STRETCH - 1) * AxialBar.LENGTH, withinPercentage(1));
        assertThat(controller.iterations.get(0).balanced()).isFalse();
    }

    @Test
    void aLineSearchShortensOnlyAStepThatOvershoots() {
        assertThat(LineSearch.share(1, share -> 1 - 0.2 * share)).isEqualTo(1);
        assertThat(LineSearch.share(1, share -> 1 - 4 * share)).isCloseTo(0.25, within(1e-12));
        assertThat(LineSearch.share(1, share -> share > 0.5 ? Double.NaN : 1 - 3 * share))
                .isLessThanOrEqualTo(0.5);
    }

    @Test
    void aCorrectionStaysInItsPlaneUntilTheLoadReachesTheCeiling() {
        double[] change = {-1, 0};
        Supplier<double[]> rate = () -> new double[] {2, 1};
        Correction free =
                PathConstraint.NormalPlane.across(new double[] {1, 2}, 1).complete(change, 0.5, rate);
        assertThat(free.change()).containsExactly(-0.5, 0.25);
        assertThat(free.load()).isEqualTo(0.75);
        Correction landed = PathConstraint.NormalPlane.holdingLargest(new double[] {3, 2}, 0.75)
                .complete(change, 0.5, rate);
        assertThat(landed.load()).isEqualTo(0.75);
        assertThat(landed.holdsLoad()).isTrue();
        assertThat(free.holdsLoad()).isFalse();
    }
}

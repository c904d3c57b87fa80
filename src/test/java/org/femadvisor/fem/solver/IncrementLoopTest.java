package org.femadvisor.fem.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.Stream;
import org.femadvisor.AxialBar;
import org.femadvisor.Decks;
import org.femadvisor.fem.analysis.Controller;
import org.femadvisor.fem.analysis.Event;
import org.femadvisor.fem.analysis.Plan;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Statics, dynamics and heat obey the controller in the same way. */
class IncrementLoopTest {
    private final ScriptedController controller = new ScriptedController();

    static Stream<String> decks() {
        String bar = AxialBar.of(AxialBar.MATERIAL);
        return Stream.of(
                bar + AxialBar.statics("NLGEOM", AxialBar.pull(1000)),
                bar + AxialBar.stepWith("", "*DYNAMIC\n1e-7, 1e-6\n" + AxialBar.pull(1000)),
                bar + AxialBar.stepWith("", "*DYNAMIC, EXPLICIT\n1e-7, 1e-6\n" + AxialBar.pull(1000)),
                bar + AxialBar.stepWith("", "*HEAT TRANSFER\n1, 10\n*CFLUX\nX1, 11, 5\n"),
                bar + AxialBar.stepWith("", "*COUPLED TEMPERATURE-DISPLACEMENT\n1, 10\n*CFLUX\nX1, 11, 5\n"));
    }

    private static Controller.Next quarter(Event.Standing now) {
        return new Controller.Attempt(Plan.newton(0.25));
    }

    @ParameterizedTest
    @MethodSource("decks")
    void aRejectedIncrementLeavesNoTrace(String deck) {
        controller.plans = IncrementLoopTest::quarter;
        Solution undisturbed = controller.run(deck).last();
        controller.standings.clear();
        controller.plans = now ->
                now.increment() == 2 && now.failures() == 0 ? new Controller.Attempt(Plan.newton(0.5)) : quarter(now);
        controller.reviews =
                found -> found.load() - found.start() > 0.3 ? Controller.Review.REJECT : Controller.Review.KEEP;
        Decks.Steered run = controller.run(deck);

        assertThat(controller.standings).extracting(Event.Standing::load).containsExactly(0.0, 0.25, 0.25, 0.5, 0.75);
        assertThat(controller.standings).extracting(Event.Standing::failures).containsExactly(0, 0, 1, 0, 0);
        assertThat(controller.standings.get(2).lastEnding()).isEqualTo(Event.Ending.REJECTED);
        assertThat(run.states()).extracting(Solution::increment).containsExactly(1, 2, 3, 4);
        assertThat(run.states()).extracting(Solution::endsStep).containsExactly(false, false, false, true);
        assertThat(run.last().configuration().displacement())
                .containsExactly(undisturbed.configuration().displacement(), within(1e-9));
        assertThat(run.last().configuration().temperature())
                .containsExactly(undisturbed.configuration().temperature(), within(1e-9));
    }

    @ParameterizedTest
    @MethodSource("decks")
    void aHaltKeepsWhatHasConverged(String deck) {
        controller.plans = now -> now.load() < 0.5 ? quarter(now) : new Controller.Halt("that is enough");
        Decks.Steered run = controller.run(deck);
        assertThat(run.states()).hasSize(2);
        assertThat(run.outcome().loadFactor()).isEqualTo(0.5);
        assertThat(run.outcome().stop().reason()).isEqualTo("that is enough");
    }

    @ParameterizedTest
    @MethodSource("decks")
    void anAttemptThatIsGivenUpIsReportedWithItsSize(String deck) {
        controller.plans = now -> now.failures() == 0 ? quarter(now) : new Controller.Halt("once");
        controller.moves = now -> Controller.Move.TOO_SLOW;
        assertThat(controller.run(deck).states()).isEmpty();
        assertThat(controller.standings.get(1))
                .extracting(Event.Standing::lastEnding, Event.Standing::lastSize)
                .containsExactly(Event.Ending.TOO_SLOW, 0.25);
    }
}

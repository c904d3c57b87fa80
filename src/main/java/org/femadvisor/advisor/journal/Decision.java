package org.femadvisor.advisor.journal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.femadvisor.fem.analysis.Controller;

/** The controller's answer to one event. An answer is empty if the journal gives one that this program does not know. */
public sealed interface Decision extends JournalEntry {
    Transcript transcript();

    /**
     * A decision as it is written down, to be shown to the user.
     *
     * @param on the kind of event
     * @param evidence the event's figures, by name
     * @param taken the parts of the answer, by name
     */
    record Transcript(String on, Map<String, String> evidence, Map<String, String> taken, List<Reason> reasons) {}

    /** At an equilibrium: the plan of the next attempt, or a halt. */
    record AtEquilibrium(int increment, double load, Optional<Controller.Next> next, Transcript transcript)
            implements Decision {}

    /** After an iteration. */
    record AfterIteration(double residual, Optional<Controller.Move> move, Transcript transcript) implements Decision {}

    /** After an attempt has converged. */
    record AfterConvergence(Optional<Controller.Review> review, Transcript transcript) implements Decision {}

    /** At a limit point or a bifurcation. */
    record AtCriticalPoint(boolean limit, double load, Optional<Controller.Path> path, Transcript transcript)
            implements Decision {}

    /** Before the equations of a linear step are solved. */
    record BeforeLinearSolve(int step, Optional<Controller.SolverPlan> plan, Transcript transcript)
            implements Decision {}
}

package org.femadvisor.fem.procedure;

import java.util.Optional;
import org.femadvisor.fem.analysis.Controller;
import org.femadvisor.fem.assembly.Elements;
import org.femadvisor.fem.model.Step;
import org.femadvisor.fem.solver.Outcome;
import org.femadvisor.fem.solver.Statistics;
import org.femadvisor.fem.solver.Stop;

/** Takes a model through its steps and hands over each result as it is found. */
public final class Analysis {
    private Analysis() {}

    public static Outcome run(Elements elements, Controller controller, Results results) {
        Statistics statistics = new Statistics();
        CarriedState carried = new CarriedState(elements);
        for (Step step : elements.model().steps()) {
            statistics.beginStep();
            Optional<StepProcedure> procedure = Procedures.of(elements.model(), step);
            Optional<Stop> stop = procedure.isPresent()
                    ? procedure.get().run(new StepContext(elements, step, carried, controller, results, statistics))
                    : Optional.of(new Stop(
                            step,
                            "the core has no procedure for " + step.procedure().keyword()));
            if (stop.isPresent()) {
                return statistics.outcome(stop.get());
            }
            if (step.procedure().pathEnd() == null) {
                statistics.carried(1);
            }
            carried.end(step);
        }
        return statistics.outcome(null);
    }
}

package org.femadvisor.fem.analysis;

import java.util.Optional;
import java.util.function.Consumer;
import org.femadvisor.fem.algebra.Factorisation;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.assembly.Assembler;
import org.femadvisor.fem.assembly.Reduction;
import org.femadvisor.fem.assembly.Stiffness;
import org.femadvisor.fem.element.Configuration;
import org.femadvisor.fem.element.Elements;
import org.femadvisor.fem.material.Tangent;
import org.femadvisor.fem.model.Step;

/** Takes a model through its steps and hands over each equilibrium as it is found. */
public final class Analysis {
    private Analysis() {}

    public static Outcome run(Elements elements, Consumer<Solution> results) {
        Assembler assembler = new Assembler(elements);
        Configuration state = Configuration.initial(elements.model());
        int done = 0;
        int unknowns = 0;
        for (Step step : elements.model().steps()) {
            StepSystem system = new StepSystem(assembler, step, state);
            Reduction reduction = system.reduction();
            unknowns = reduction.size();
            double end = step.timing().period();
            state = system.heated(state, end);
            Stiffness stiffness = system.emptyStiffness();
            double[] internal =
                    assembler.evaluate(state, Tangent.CONSISTENT, stiffness).internal();
            Factorisation factor = new Factorisation(stiffness.matrix());
            double[] external = system.external(end);
            double[] shift = reduction.close(system.gaps(state.displacement(), end));
            double[] residual =
                    reduction.reduce(Vectors.plus(Vectors.plus(external, -1, internal), -1, stiffness.forcesOf(shift)));
            Optional<Stop> stop = system.flaw(state.displacement())
                    .or(() -> system.singularity(factor, stiffness.matrix(), residual));
            if (stop.isEmpty() && !Double.isFinite(Vectors.largest(internal))) {
                stop = Optional.of(new Stop(step.place(), "an element has no volume"));
            }
            if (stop.isEmpty() && factor.negativePivots() > 0 && factor.smallestPivotShare() > 1e-9) {
                stop = Optional.of(new Stop(
                        step.place(), "the stiffness is not positive, so a material or an element is unsound"));
            }
            if (stop.isPresent()) {
                return new Outcome(0, unknowns, done, done, done + 1, stop.get());
            }
            Vectors.add(shift, 1, reduction.expand(factor.solve(residual)));
            state = state.displaced(Vectors.plus(state.displacement(), 1, shift));
            done++;
            results.accept(new Solution(
                    elements,
                    step,
                    1,
                    end,
                    state,
                    assembler.evaluate(state, Tangent.NONE, null).internal(),
                    external));
        }
        return new Outcome(1, unknowns, done, done, done, null);
    }
}

package org.femadvisor.format.inp.draft;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.model.Procedure;
import org.femadvisor.fem.model.Step;
import org.femadvisor.format.inp.input.CardInput;
import org.jspecify.annotations.Nullable;

/** The temperatures and velocities before the first step. */
public final class InitialState {
    /** By node; NaN where none is stated. */
    final double[] temperatures;

    /** By freedom. */
    final Map<Integer, Double> velocities = new HashMap<>();

    private @Nullable CardInput velocityCard;

    InitialState(int nodeCount) {
        temperatures = new double[nodeCount];
        Arrays.fill(temperatures, Double.NaN);
    }

    public void setTemperature(int node, double value) {
        temperatures[node] = value;
    }

    /** Names the card that the next velocities come from. */
    public void beginVelocities(CardInput card) {
        velocityCard = card;
    }

    public void setVelocity(int node, int direction, double value) {
        velocities.put(Model.freedom(node, direction), value);
    }

    /** Notes initial velocities that a step takes away before the first dynamic one. */
    void noteLostVelocities(List<Step> steps) {
        List<Step> before = steps.stream()
                .takeWhile(step -> step.procedure().kind() != Procedure.Kind.DYNAMIC)
                .toList();
        if (velocityCard != null
                && before.size() < steps.size()
                && before.stream().anyMatch(Step::endsAtRest)
                && velocities.values().stream().anyMatch(velocity -> velocity != 0)) {
            velocityCard.convention(velocityCard.place(), "velocities-end", "");
        }
    }
}

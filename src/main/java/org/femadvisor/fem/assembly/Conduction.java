package org.femadvisor.fem.assembly;

import java.util.stream.IntStream;
import org.femadvisor.fem.algebra.Dense;
import org.femadvisor.fem.algebra.Sweep;
import org.femadvisor.fem.element.thermal.Conductor;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.space.Configuration;
import org.femadvisor.fem.space.Space;

/**
 * The heat that the elements conduct and, by backward Euler's rule, store.
 *
 * @param earlier the temperatures from which the stored heat is counted
 * @param inverseTime one over the time since then; zero in a steady state
 */
public record Conduction(Space space, int[] conductors, double[] earlier, double inverseTime) implements Contribution {
    /** The elements that have a conductivity. */
    public static int[] conductors(Model model) {
        return IntStream.range(0, model.mesh().elementCount())
                .filter(element -> Conductor.conducts(model, element))
                .toArray();
    }

    @Override
    public void addTo(Assembly sum) {
        Stiffness stiffness = sum.stiffness();
        Sweep.over(conductors, element -> flow(element, sum.state()), (element, flow) -> {
            int[] freedoms = space.interpolation().functions(element);
            Dense.scatter(sum.resisting(), freedoms, flow.heat());
            if (stiffness != null) {
                stiffness.add(freedoms, flow.tangent());
            }
        });
    }

    private Conductor.Flow flow(int element, Configuration state) {
        Conductor conductor = new Conductor(space, element, state);
        int[] freedoms = conductor.freedoms();
        return conductor.flow(
                Dense.gather(state.temperature(), freedoms), Dense.gather(earlier, freedoms), inverseTime);
    }
}

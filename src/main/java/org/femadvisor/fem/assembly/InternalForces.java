package org.femadvisor.fem.assembly;

import org.femadvisor.fem.algebra.Dense;
import org.femadvisor.fem.algebra.Sweep;
import org.femadvisor.fem.element.PointResult;
import org.femadvisor.fem.element.Response;
import org.femadvisor.fem.material.Tangent;
import org.femadvisor.fem.space.Configuration;
import org.femadvisor.fem.space.Field;
import org.femadvisor.fem.space.Space;
import org.jspecify.annotations.Nullable;

/**
 * The forces of the elements on all freedoms, and the trial state that goes with them.
 *
 * @param average the mean magnitude of the elements' nodal forces
 * @param plasticStrains the largest in each element
 * @param energy the elastic strain energy
 */
public record InternalForces(
        double[] forces, double[][] history, double average, double[] plasticStrains, double energy) {
    public static InternalForces of(Elements elements, Configuration state) {
        return of(elements, state, Tangent.NONE, null);
    }

    /** If a stiffness is given, the tangent is added to it. */
    static InternalForces of(Elements elements, Configuration state, Tangent tangent, @Nullable Stiffness stiffness) {
        Sums sums = new Sums(elements.space(), state, stiffness);
        Sweep.over(elements.active(), element -> elements.get(element).respond(state, tangent), sums::add);
        return new InternalForces(
                sums.forces, sums.history, sums.magnitudes / Math.max(1, sums.count), sums.plasticStrains, sums.energy);
    }

    private static final class Sums {
        private final Space space;
        private final @Nullable Stiffness stiffness;
        private final double[] forces;
        private final double[][] history;
        private final double[] plasticStrains;
        private double magnitudes;
        private long count;
        private double energy;

        Sums(Space space, Configuration state, @Nullable Stiffness stiffness) {
            this.space = space;
            this.stiffness = stiffness;
            forces = new double[state.displacement().length];
            history = state.history().clone();
            plasticStrains = new double[history.length];
        }

        void add(int element, Response response) {
            int[] freedoms = space.freedoms(element);
            Dense.scatter(forces, freedoms, response.force());
            if (stiffness != null) {
                stiffness.add(freedoms, response.tangent());
            }
            history[element] = response.state();
            energy += response.strainEnergy();
            for (PointResult point : response.points()) {
                plasticStrains[element] = Math.max(plasticStrains[element], point.plasticStrain());
            }
            for (int i = 0; i < freedoms.length; i++) {
                if (space.motion().field(freedoms[i]) == Field.DISPLACEMENT) {
                    magnitudes += Math.abs(response.force()[i]);
                    count++;
                }
            }
        }
    }
}

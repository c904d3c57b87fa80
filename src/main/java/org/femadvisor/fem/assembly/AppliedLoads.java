package org.femadvisor.fem.assembly;

import java.util.Arrays;
import java.util.function.BiConsumer;
import java.util.function.ObjDoubleConsumer;
import org.ejml.data.DMatrixRMaj;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.model.Load;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.model.SetLoad;
import org.femadvisor.fem.model.Step;
import org.femadvisor.fem.space.Configuration;
import org.femadvisor.fem.space.Freedoms;
import org.femadvisor.fem.space.Space;
import org.jspecify.annotations.Nullable;

/** The mechanical loads of a step as consistent forces, with the stiffness of those that follow the deformation. */
public record AppliedLoads(Space space, Step step) implements Contribution {
    /** The forces on the nodes of the undeformed model at the end of a step. */
    public static double[] atEnd(Model model, Step step) {
        return new AppliedLoads(Space.of(model), step).stated(step.timing().period(), null);
    }

    /** The forces at a step time, also on freedoms that do not exist. They follow a state, if one is given. */
    private double[] stated(double time, @Nullable Configuration state) {
        double[] forces = new double[space.motion().size()];
        forEachActing(time, (load, magnitude) -> load.addForces(forces, magnitude, state));
        return forces;
    }

    /** Gives each member of each set its load, with the magnitude at a step time unless that is zero. */
    private void forEachActing(double time, ObjDoubleConsumer<MechanicalLoad> action) {
        for (SetLoad set : step.setLoads()) {
            double magnitude = set.load().magnitude().at(time, step.timing());
            if (magnitude != 0 && MechanicalLoad.of(space, set.load()).isPresent()) {
                set.members()
                        .forEach(member ->
                                action.accept(MechanicalLoad.of(space, member).orElseThrow(), magnitude));
            }
        }
    }

    /** Adds one load at a given magnitude. */
    public void add(double[] forces, Load load, double magnitude, @Nullable Configuration state) {
        if (magnitude != 0) {
            MechanicalLoad.of(space, load).ifPresent(acting -> acting.addForces(forces, magnitude, state));
        }
    }

    /** The forces in a state. Those on freedoms that do not exist, such as a moment on a brick, fall away. */
    public double[] forces(double time, Configuration state) {
        double[] forces = stated(time, state);
        Freedoms existing = space.existing();
        Arrays.setAll(forces, freedom -> existing.has(freedom) ? forces[freedom] : 0);
        return forces;
    }

    @Override
    public void addTo(Assembly sum) {
        Vectors.add(sum.external(), 1, forces(sum.time(), sum.state()));
        Stiffness stiffness = sum.stiffness();
        if (stiffness != null && sum.state().finite()) {
            stiffness(sum.time(), sum.state().displacement(), stiffness::addUnsymmetric);
        }
    }

    /** Hands over, matrix by matrix, how the forces fall as the model deforms: follower loads and spin softening. */
    void stiffness(double time, double[] displacement, BiConsumer<int[], DMatrixRMaj> sum) {
        forEachActing(time, (load, magnitude) -> load.stiffness(magnitude, displacement, sum));
    }

    /** Hands over the geometric stiffness that cubic beams owe to loads along them at the end of the step. */
    public void axialVariation(BiConsumer<int[], DMatrixRMaj> sum) {
        step.loads(Load.OnBody.class)
                .forEach(load -> new BodyLoad(space, load).axialVariation(step.finalValue(load), sum));
    }
}

package org.femadvisor.fem.assembly;

import java.util.List;
import java.util.Objects;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.material.Tangent;
import org.femadvisor.fem.space.Configuration;
import org.femadvisor.fem.space.DofMap;
import org.jspecify.annotations.Nullable;

/**
 * The sums of some contributions in one state, on all freedoms of a field. Contributions add to its vectors in place,
 * and nothing writes to them afterwards. In a thermal assembly the forces are flows of heat.
 */
public final class Assembly {
    private final Configuration state;
    private final double time;
    private final Tangent tangent;
    private final @Nullable Stiffness stiffness;
    private final double[] resisting;
    private final double[] external;
    private double[] inertial = {};
    private @Nullable InternalForces elements;

    /**
     * Sums the contributions in the order given.
     *
     * @param time the step time
     * @param stiffness an empty one to fill, or null if the tangent is {@link Tangent#NONE}
     */
    public static Assembly of(
            List<? extends Contribution> contributions,
            DofMap dofs,
            Configuration state,
            double time,
            Tangent tangent,
            @Nullable Stiffness stiffness) {
        Assembly sum = new Assembly(dofs, state, time, tangent, stiffness);
        contributions.forEach(contribution -> contribution.addTo(sum));
        return sum;
    }

    private Assembly(DofMap dofs, Configuration state, double time, Tangent tangent, @Nullable Stiffness stiffness) {
        this.state = state;
        this.time = time;
        this.tangent = tangent;
        this.stiffness = stiffness;
        resisting = new double[dofs.size()];
        external = new double[dofs.size()];
    }

    public Configuration state() {
        return state;
    }

    public double time() {
        return time;
    }

    public Tangent tangent() {
        return tangent;
    }

    public @Nullable Stiffness stiffness() {
        return stiffness;
    }

    /** The forces with which elements and contacts resist. */
    public double[] resisting() {
        return resisting;
    }

    /** The applied forces. */
    public double[] external() {
        return external;
    }

    /** The forces of inertia and damping; empty in statics. */
    public double[] inertial() {
        return inertial;
    }

    public void addInertial(double[] forces) {
        inertial = inertial.length == 0 ? forces : Vectors.plus(inertial, 1, forces);
    }

    /** The elements' own part of the resisting forces, with their trial state. */
    public InternalForces elements() {
        return Objects.requireNonNull(elements);
    }

    void addElements(InternalForces internal) {
        elements = internal;
        Vectors.add(resisting, 1, internal.forces());
    }

    /** What is missing for equilibrium. */
    public double[] outOfBalance() {
        double[] forces = Vectors.plus(external, -1, resisting);
        if (inertial.length > 0) {
            Vectors.add(forces, -1, inertial);
        }
        return forces;
    }
}

package org.femadvisor.fem.element.structural;

import java.util.Map;
import java.util.Objects;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.element.ElementData;
import org.femadvisor.fem.mesh.Mesh;
import org.femadvisor.fem.space.Configuration;
import org.jspecify.annotations.Nullable;

/** The strains of a beam or shell in one state, with their derivatives by the six freedoms of its nodes. */
sealed interface StructuralKinematics {
    static StructuralKinematics of(
            ElementData data, Configuration state, Pose rest, Map<Strain, double[]> gradientsAtRest) {
        Mesh mesh = data.model().mesh();
        int[] nodes = data.cell().functions();
        double[] displacement = Pose.state(nodes, state.displacement());
        if (!state.finite()) {
            return new Small(rest, gradientsAtRest, displacement);
        }
        Pose pose = new Pose(displacement, mesh, nodes, true);
        double[] previous = state.previous();
        if (previous == null) {
            return new Finite(pose, null, new double[0]);
        }
        double[] earlier = Pose.state(nodes, previous);
        return new Finite(pose, new Pose(earlier, mesh, nodes, true), Vectors.plus(displacement, -1, earlier));
    }

    Pose pose();

    double value(Strain strain);

    double[] gradient(Strain strain);

    /** Whether the material is linearised about extrapolated strains. */
    boolean mixed();

    /** The value about which it is linearised, given the exact one. */
    double about(Strain strain, double exact);

    /** Strains that are linear in the displacements. */
    record Small(Pose pose, Map<Strain, double[]> gradients, double[] displacement) implements StructuralKinematics {
        @Override
        public double value(Strain strain) {
            return Vectors.dot(gradient(strain), displacement);
        }

        @Override
        public double[] gradient(Strain strain) {
            return Objects.requireNonNull(gradients.get(strain));
        }

        @Override
        public boolean mixed() {
            return false;
        }

        @Override
        public double about(Strain strain, double exact) {
            return exact;
        }
    }

    /**
     * Strains that are exact under any rotation.
     *
     * @param earlier the pose from which a mixed iteration extrapolates, and {@code since} the motion from there
     */
    record Finite(Pose pose, @Nullable Pose earlier, double[] since) implements StructuralKinematics {
        @Override
        public double value(Strain strain) {
            return pose.value(strain);
        }

        @Override
        public double[] gradient(Strain strain) {
            return pose.gradient(strain);
        }

        @Override
        public boolean mixed() {
            return earlier != null;
        }

        @Override
        public double about(Strain strain, double exact) {
            return earlier == null ? exact : earlier.value(strain) + Vectors.dot(earlier.gradient(strain), since);
        }
    }
}

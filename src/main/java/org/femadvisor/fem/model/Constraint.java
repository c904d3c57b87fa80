package org.femadvisor.fem.model;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.mesh.Face;
import org.jspecify.annotations.Nullable;

/** Something that makes freedoms depend on others. */
public sealed interface Constraint {
    Place place();

    /** Every node that takes part. */
    IntStream members();

    /** Whether it involves a rotation, and so is nonlinear under large displacements. */
    default boolean turns() {
        return this instanceof Rigid
                || (this instanceof Distributing spread && spread.turning())
                || (this instanceof Tie tie
                        && tie.bonds().stream().anyMatch(bond -> bond.arm().norm() > 0));
    }

    /** One summand of an equation, in the node's own coordinate system. */
    record Term(int node, int direction, double coefficient) {}

    /** The terms sum to zero. The first is the dependent one. */
    record Equation(Place place, List<Term> terms) implements Constraint {
        @Override
        public IntStream members() {
            return terms.stream().mapToInt(Term::node);
        }
    }

    /** A node that follows a point on a face, at the end of an arm that turns with it if that is a shell. */
    record Bond(int node, int[] masters, double[] weights, Vec3 arm) {}

    /**
     * A surface glued to another.
     *
     * @param missed how many of its nodes were too far from the other surface to be bonded
     */
    record Tie(Place place, String name, List<Bond> bonds, int missed) implements Constraint {
        @Override
        public IntStream members() {
            return bonds.stream()
                    .flatMapToInt(bond -> IntStream.concat(IntStream.of(bond.node()), Arrays.stream(bond.masters())));
        }
    }

    /** Lets rigid nodes swell. A node's translations stand for the strains along some axes; without axes, for an even one. */
    record Swelling(int node, List<Vec3> axes) {
        /** How an arm grows with each of the strains. */
        public List<Vec3> growth(Vec3 arm) {
            return axes.isEmpty()
                    ? List.of(arm)
                    : axes.stream().map(axis -> axis.times(axis.dot(arm))).toList();
        }
    }

    /**
     * Nodes that move rigidly with a reference node: a rigid body or a kinematic coupling.
     *
     * @param rotationNode a node whose translations stand for the rotation, or -1 if the reference node turns itself
     * @param directions a bit for each coupled freedom
     */
    record Rigid(
            Place place,
            int reference,
            int rotationNode,
            int[] nodes,
            int directions,
            boolean body,
            @Nullable Swelling swelling)
            implements Constraint {
        public Rigid(Place place, int reference, int rotationNode, int[] nodes, int directions, boolean body) {
            this(place, reference, rotationNode, nodes, directions, body, null);
        }
        /** The first of the three freedoms that hold the rotation vector. */
        public int rotationFreedom() {
            return rotationNode < 0 ? Model.freedom(reference, 3) : Model.freedom(rotationNode, 0);
        }

        @Override
        public IntStream members() {
            return IntStream.concat(
                    IntStream.of(reference, rotationNode).filter(node -> node >= 0), Arrays.stream(nodes));
        }
    }

    /**
     * A reference node that follows the weighted mean motion of other nodes, and so spreads its loads over them.
     *
     * @param weights summing to one
     * @param moments each node's share of the first moment about the origin; they sum to the centroid
     * @param gyration for each node of a beam or shell, the square of its section's radius of gyration; zero for others
     * @param turning whether the mean rotation is followed too
     * @param listed a bit for each freedom that *DISTRIBUTING lists; none for the coupling of an element
     */
    record Distributing(
            Place place,
            int reference,
            int[] nodes,
            double[] weights,
            Vec3[] moments,
            double[] gyration,
            boolean turning,
            int listed)
            implements Constraint {
        @Override
        public IntStream members() {
            return IntStream.concat(IntStream.of(reference), Arrays.stream(nodes));
        }
    }

    /** Two surfaces that may touch, each by its nodes and its faces. A slave surface may have nodes without faces. */
    record Contact(
            Place place,
            String name,
            int[] slaves,
            int[] masters,
            List<Face> slaveFaces,
            List<Face> masterFaces,
            boolean nodeToSurface,
            Interaction interaction)
            implements Constraint {
        @Override
        public IntStream members() {
            return IntStream.concat(Arrays.stream(slaves), Arrays.stream(masters));
        }
    }
}

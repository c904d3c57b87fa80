package org.femadvisor.format.inp.cards.constraint;

import java.util.Arrays;
import java.util.List;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.mesh.Face;
import org.femadvisor.fem.mesh.Family;
import org.femadvisor.fem.mesh.Mesh;
import org.femadvisor.fem.mesh.Quadrature;
import org.femadvisor.fem.mesh.ShapePoint;
import org.femadvisor.fem.model.Constraint;
import org.femadvisor.format.inp.draft.ModelDraft;
import org.femadvisor.format.inp.draft.Surface;
import org.femadvisor.format.inp.input.CardInput;

/** Makes a distributing constraint from the share that each node takes of a load. */
final class NodeWeights {
    /** A node's share of a surface's area and of its first moment, which spread a force and a moment consistently. */
    record Share(int node, double area, Vec3 moment) {}

    private NodeWeights() {}

    static Share share(Mesh mesh, int node, double weight) {
        return new Share(node, weight, mesh.position(node).times(weight));
    }

    /** With {@code atNodes}, each share of a solid's face sits at its node, as CalculiX has it. */
    static List<Share> shares(Mesh mesh, Surface surface, boolean atNodes) {
        Share[] shares = Arrays.stream(surface.nodes())
                .mapToObj(node -> share(mesh, node, surface.faces().isEmpty() ? 1 : 0))
                .toArray(Share[]::new);
        for (Face face : surface.faces()) {
            int[] nodes = mesh.nodes(face);
            double[] coordinates = mesh.coordinates(nodes);
            for (ShapePoint point : Quadrature.fine(mesh.shape(face))) {
                Vec3 position = point.position(coordinates);
                double area = point.weight()
                        * point.measure(coordinates)
                        * (mesh.family(face.element()) == Family.AXISYMMETRIC ? position.x() : 1);
                for (int a = 0; a < nodes.length; a++) {
                    int at = Arrays.binarySearch(surface.nodes(), nodes[a]);
                    double part = area * point.values()[a];
                    Vec3 seat =
                            atNodes && mesh.family(face.element()) == Family.SOLID ? mesh.position(nodes[a]) : position;
                    shares[at] = new Share(
                            nodes[a],
                            shares[at].area() + part,
                            shares[at].moment().plus(seat.times(part)));
                }
            }
        }
        return List.of(shares);
    }

    static Constraint constraint(
            CardInput card, ModelDraft model, int reference, List<Share> shares, boolean turning, int listed) {
        double total = shares.stream().mapToDouble(Share::area).sum();
        if (!(total > 0)) {
            card.malformed(card.place(), "weights that sum to zero", "a surface or nodes of positive weight");
        }
        int[] nodes = shares.stream().mapToInt(Share::node).toArray();
        double scale = total > 0 ? 1 / total : 0;
        return new Constraint.Distributing(
                card.place(),
                reference,
                nodes,
                shares.stream().mapToDouble(share -> scale * share.area()).toArray(),
                shares.stream().map(share -> share.moment().times(scale)).toArray(Vec3[]::new),
                Arrays.stream(nodes).mapToDouble(model.sections()::gyration).toArray(),
                turning,
                listed);
    }
}

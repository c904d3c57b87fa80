package org.femadvisor.advisor.inspection;

import com.carrotsearch.hppc.IntHashSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.element.discrete.SpringElongation;
import org.femadvisor.fem.mesh.Family;
import org.femadvisor.fem.mesh.Mesh;
import org.femadvisor.fem.model.Constraint;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.model.Section;
import org.femadvisor.fem.space.Freedoms;
import org.femadvisor.fem.space.Relation;

/** A model reduced to rigid pieces, joined where they share nodes and restrained by all that holds them. */
final class Linkage {
    private final Mesh mesh;
    private final Freedoms freedoms;
    private final double length;
    private final List<Cluster> clusters = new ArrayList<>();

    /** For each freedom, the first cluster that has it, plus one. */
    private final int[] owner;

    private final List<List<Restraints.Term>> joints = new ArrayList<>();
    private final BitSet rotationNodes = new BitSet();

    /**
     * Joins the pieces.
     *
     * @param pieces the elements of each piece, which becomes the cluster of the same index
     * @param bars elements that only keep the distance of their two nodes
     * @param holding the contacts that are taken to hold
     */
    Linkage(Model model, Freedoms freedoms, List<int[]> pieces, int[] bars, Predicate<Constraint.Contact> holding) {
        this.mesh = model.mesh();
        this.freedoms = freedoms;
        double radius = mesh.radius(IntStream.range(0, mesh.nodeCount())
                .filter(node -> freedoms.has(node, 0))
                .toArray());
        length = radius > 0 ? radius : 1;
        owner = new int[model.freedomCount()];
        model.constraints(Constraint.Rigid.class).stream()
                .filter(rigid -> rigid.rotationNode() >= 0)
                .forEach(rigid -> rotationNodes.set(rigid.rotationNode()));
        pieces.forEach(this::addPiece);
        for (int bar : bars) {
            Vec3 along = mesh.position(mesh.node(bar, 1))
                    .minus(mesh.position(mesh.node(bar, 0)))
                    .unit();
            joints.add(terms(
                    IntStream.range(0, 6)
                            .map(k -> Model.freedom(mesh.node(bar, k / 3), k % 3))
                            .toArray(),
                    IntStream.range(0, 6)
                            .mapToDouble(k -> (k < 3 ? -1 : 1) * along.get(k % 3))
                            .toArray()));
        }
        for (int element = 0; element < mesh.elementCount(); element++) {
            Section section = model.section(element);
            if (mesh.family(element).spring() && section != null && section.spring() != null) {
                joints.add(terms(freedoms.space().freedoms(element), SpringElongation.of(model, element)));
            }
        }
        ConstrainedNodes touching = new ConstrainedNodes(this::onePerCluster);
        model.constraints(Constraint.Contact.class).stream()
                .filter(holding)
                .map(touching::of)
                .forEach(this::weld);
    }

    private void addPiece(int[] elements) {
        int index = clusters.size();
        boolean ring = elements.length > 0 && mesh.family(elements[0]) == Family.AXISYMMETRIC;
        clusters.add(Cluster.of(mesh, freedoms, mesh.nodesOf(elements), ring, length));
        for (int element : elements) {
            for (int freedom : freedoms.space().freedoms(element)) {
                if (owner[freedom] == 0) {
                    owner[freedom] = index + 1;
                } else if (owner[freedom] != index + 1) {
                    joints.add(List.of(term(owner[freedom] - 1, freedom, 1), term(index, freedom, -1)));
                }
            }
        }
    }

    private int[] onePerCluster(int[] nodes) {
        IntHashSet seen = new IntHashSet();
        return Arrays.stream(nodes)
                .filter(node -> freedoms.has(node, 0) && seen.add(clusterOf(Model.freedom(node, 0))))
                .toArray();
    }

    /** Contact is taken to hold as a weld would, so that no body is called free that it might hold. */
    private void weld(IntStream nodes) {
        int[] touching = nodes.filter(node -> freedoms.has(node, 0))
                .map(node -> clusterOf(Model.freedom(node, 0)))
                .distinct()
                .toArray();
        for (int i = 1; i < touching.length; i++) {
            Vec3 point = clusters.get(touching[i]).centre();
            for (int direction = 0; direction < Model.FREEDOMS; direction++) {
                joints.add(List.of(
                        new Restraints.Term(
                                touching[i], clusters.get(touching[i]).at(point, direction), 1),
                        new Restraints.Term(
                                touching[0], clusters.get(touching[0]).at(point, direction), -1)));
            }
        }
    }

    /** The cluster that moves a freedom. A node outside all pieces becomes a cluster of its own. */
    int clusterOf(int freedom) {
        if (owner[freedom] == 0) {
            int node = freedom / Model.FREEDOMS;
            List<double[]> modes = new ArrayList<>();
            for (int direction = 0; direction < Model.FREEDOMS; direction++) {
                if (owner[Model.freedom(node, direction)] == 0
                        && (freedoms.has(node, direction) || Model.freedom(node, direction) == freedom)) {
                    owner[Model.freedom(node, direction)] = clusters.size() + 1;
                    modes.add(new double[6]);
                    modes.get(modes.size() - 1)[direction] = direction > 2 || rotationNodes.get(node) ? 1 / length : 1;
                }
            }
            clusters.add(new Cluster(new int[] {node}, mesh.position(node), length, modes));
        }
        return owner[freedom] - 1;
    }

    Cluster cluster(int index) {
        return clusters.get(index);
    }

    private Restraints.Term term(int cluster, int freedom, double coefficient) {
        return new Restraints.Term(
                cluster,
                clusters.get(cluster).at(mesh.position(freedom / Model.FREEDOMS), freedom % Model.FREEDOMS),
                coefficient);
    }

    private List<Restraints.Term> terms(int[] at, double[] coefficients) {
        List<Restraints.Term> terms = new ArrayList<>(at.length);
        for (int i = 0; i < at.length; i++) {
            if (freedoms.has(at[i])) {
                terms.add(term(clusterOf(at[i]), at[i], coefficients[i]));
            }
        }
        return terms;
    }

    /** See {@link Restraints#freeMotions}. */
    List<List<double[]>> freeMotions(List<Relation> relations) {
        Restraints restraints = new Restraints(clusters);
        joints.forEach(restraints::add);
        relations.forEach(relation -> restraints.add(terms(relation.freedoms(), relation.coefficients())));
        return restraints.freeMotions();
    }
}

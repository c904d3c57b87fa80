package org.femadvisor.fem.space;

import com.carrotsearch.hppc.DoubleArrayList;
import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.femadvisor.fem.algebra.Dense;
import org.femadvisor.fem.algebra.Spectrum;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.mesh.Mesh;
import org.femadvisor.fem.model.Constraint;
import org.femadvisor.fem.model.Load;
import org.femadvisor.fem.model.Model;
import org.jspecify.annotations.Nullable;

/** Writes a model's supports and constraints as linear relations, about the present state if rotations are finite. */
public final class Relations {
    private final Model model;
    private final Mesh mesh;
    private final Freedoms freedoms;
    private final double @Nullable [] state;
    private final List<Relation> relations = new ArrayList<>();
    private final BitSet taken = new BitSet();
    private final IntArrayList indices = new IntArrayList();
    private final DoubleArrayList coefficients = new DoubleArrayList();

    private Relations(Space space, double @Nullable [] state) {
        model = space.model();
        mesh = model.mesh();
        freedoms = space.existing();
        this.state = state;
    }

    /**
     * Supports first, ties last.
     *
     * @param state the displacements to linearise about, or null for small rotations
     */
    public static List<Relation> of(Space space, List<Load.Support> supports, double @Nullable [] state) {
        Model model = space.model();
        Relations all = new Relations(space, state);
        supports.forEach(all::support);
        HeldFunction.between(space, supports).forEach(all::support);
        model.constraints(Constraint.Equation.class).forEach(all::equation);
        model.constraints(Constraint.Rigid.class).forEach(all::rigid);
        model.constraints(Constraint.Distributing.class).forEach(all::distributing);
        model.constraints(Constraint.Tie.class).forEach(all::tie);
        return all.relations;
    }

    /** Zeros are kept under finite rotations, so that the matrix keeps its pattern as they fill. */
    private void term(int freedom, double coefficient, boolean varying) {
        if (freedoms.has(freedom) && (Math.abs(coefficient) > 0 || (varying && state != null))) {
            indices.add(freedom);
            coefficients.add(coefficient);
        }
    }

    private void local(int node, int direction, double factor) {
        local(node, direction, model.direction(node, direction), factor);
    }

    private void local(int node, int direction, Vec3 along, double factor) {
        for (int k = 0; k < 3; k++) {
            int axis = (along.dominant() + k) % 3;
            term(
                    Model.freedom(node, direction / 3 * 3 + axis),
                    Math.abs(along.get(axis)) < 1e-14 ? 0 : factor * along.get(axis),
                    false);
        }
    }

    /** Ends a relation. {@code violation} is its exact value in the present state, or NaN if it is linear. */
    private void close(double violation, Load.@Nullable Support support, @Nullable Constraint constraint) {
        if (!indices.isEmpty()) {
            int[] at = indices.toArray();
            double[] by = coefficients.toArray();
            double offset =
                    state == null || Double.isNaN(violation) ? 0 : violation - Vectors.dot(by, Dense.gather(state, at));
            relations.add(new Relation(at, by, offset, support, constraint));
            taken.set(at[0]);
        }
        indices.clear();
        coefficients.clear();
    }

    private Vec3 present(int firstFreedom) {
        return state == null ? Vec3.ZERO : Vec3.of(state, firstFreedom);
    }

    private void support(Load.Support support) {
        if (support.direction() < Model.FREEDOMS) {
            local(support.node(), support.direction(), 1);
            close(Double.NaN, support, null);
        }
    }

    private void support(HeldFunction held) {
        Load.Support support = held.support();
        if (support.direction() < Model.FREEDOMS) {
            local(held.function(), support.direction(), model.direction(held.node(), support.direction()), 1);
            close(Double.NaN, support, null);
        }
    }

    private void equation(Constraint.Equation equation) {
        if (equation.terms().stream().allMatch(term -> term.direction() < Model.FREEDOMS)) {
            equation.terms().forEach(term -> local(term.node(), term.direction(), term.coefficient()));
            close(Double.NaN, null, equation);
        }
    }

    /** u = u_ref + (R - I) r for each node at the arm r. */
    private void rigid(Constraint.Rigid rigid) {
        Vec3 rotation = present(rigid.rotationFreedom());
        int reference = Model.freedom(rigid.reference(), 0);
        Constraint.Swelling swelling = rigid.swelling();
        int strains = swelling == null ? -1 : Model.freedom(swelling.node(), 0);
        for (int node : rigid.nodes()) {
            Vec3 arm = mesh.position(node).minus(mesh.position(rigid.reference()));
            List<Vec3> growth = swelling == null
                    ? List.of()
                    : swelling.growth(arm).stream()
                            .map(part -> part.rotated(rotation))
                            .toList();
            Vec3 turned = arm.rotated(rotation);
            for (int j = 0; j < growth.size(); j++) {
                turned = turned.plus(growth.get(j).times(present(strains).get(j)));
            }
            Vec3 violation =
                    present(Model.freedom(node, 0)).minus(present(reference)).minus(turned.minus(arm));
            for (int k = 0; k < Model.FREEDOMS && node != rigid.reference(); k++) {
                if (freedoms.has(node, k) && (rigid.directions() >> k & 1) != 0) {
                    term(Model.freedom(node, k), 1, false);
                    term(k < 3 ? reference + k : rigid.rotationFreedom() + k - 3, -1, false);
                    if (k < 3) {
                        swing(rigid.rotationFreedom(), rotation, turned, k);
                        for (int j = 0; j < growth.size(); j++) {
                            term(strains + j, -growth.get(j).get(k), true);
                        }
                    }
                    close(k < 3 ? violation.get(k) : Double.NaN, null, rigid);
                }
            }
        }
    }

    /** Subtracts the motion of a turned arm's end along one axis. */
    private void swing(int rotationFreedom, Vec3 rotation, Vec3 turned, int axis) {
        for (int j = 0; j < 3; j++) {
            term(rotationFreedom + j, -rotation.spin(j).cross(turned).get(axis), true);
        }
    }

    /** The reference node takes the rigid motion that fits the nodes best: sum w (R r) x (r + u) = 0. */
    private void distributing(Constraint.Distributing spread) {
        int[] nodes = spread.nodes();
        double[] weights = spread.weights();
        int reference = Model.freedom(spread.reference(), 0);
        Vec3 centre = Vec3.ZERO;
        Vec3 mean = Vec3.ZERO;
        for (int i = 0; i < nodes.length; i++) {
            centre = centre.plus(spread.moments()[i]);
            mean = mean.plus(present(Model.freedom(nodes[i], 0)).times(weights[i]));
        }
        Vec3 rotation = spread.turning() ? present(reference + 3) : Vec3.ZERO;
        for (Vec3 axis : spread.turning() ? fittedAxes(spread, centre, rotation) : List.<Vec3>of()) {
            meanRotation(spread, centre, mean, axis);
        }
        Vec3 arm = spread.turning() ? mesh.position(spread.reference()).minus(centre) : Vec3.ZERO;
        Vec3 violation =
                present(reference).minus(mean).minus(arm.rotated(rotation).minus(arm));
        for (int k = 0; k < 3; k++) {
            if (freedoms.has(reference + k)) {
                term(reference + k, 1, false);
                for (int i = 0; i < nodes.length; i++) {
                    term(Model.freedom(nodes[i], k), -weights[i], false);
                }
                if (spread.turning()) {
                    swing(reference + 3, rotation, arm.rotated(rotation), k);
                }
                close(violation.get(k), null, spread);
            }
        }
    }

    /** The axes about which the nodes tell a rotation. Those of a solid that lie on one line tell none about that line. */
    private List<Vec3> fittedAxes(Constraint.Distributing spread, Vec3 centre, Vec3 rotation) {
        DMatrixRMaj inertia = new DMatrixRMaj(3, 3);
        for (int i = 0; i < spread.nodes().length; i++) {
            Vec3 arm = mesh.position(spread.nodes()[i]).minus(centre);
            Vec3 share = spread.moments()[i].minus(centre.times(spread.weights()[i]));
            Dense.addOuter(inertia, -0.5, arm.toArray(), share.toArray());
            Dense.addOuter(inertia, -0.5, share.toArray(), arm.toArray());
            for (int k = 0; k < 3; k++) {
                inertia.add(k, k, arm.dot(share) + spread.weights()[i] * spread.gyration()[i]);
            }
        }
        double noise = 1e-9 * CommonOps_DDRM.trace(inertia) + 1e-20 * centre.dot(centre);
        if (!freedoms.has(spread.reference(), 3)) {
            return inertia.get(2, 2) > noise ? List.of(Vec3.axis(2)) : List.of();
        }
        Spectrum principal = Spectrum.of(inertia);
        if (principal.values()[0] > noise) {
            return List.of(Vec3.axis(0), Vec3.axis(1), Vec3.axis(2));
        }
        return IntStream.range(0, 3)
                .filter(k -> principal.values()[k] > noise)
                .mapToObj(k -> Vec3.of(principal.vectors()[k], 0).rotated(rotation))
                .toList();
    }

    /** The section of a beam or shell turns with its node, which adds the difference of that turn to the fit. */
    private void meanRotation(Constraint.Distributing spread, Vec3 centre, Vec3 mean, Vec3 axis) {
        int[] nodes = spread.nodes();
        int first = Model.freedom(spread.reference(), 3);
        Vec3 rotation = present(first);
        double scale = 1 / (Math.pow(mesh.radius(nodes), 2) + Vectors.dot(spread.weights(), spread.gyration()));
        double[] slopes = new double[3];
        double violation = 0;
        Vec3[] levers = new Vec3[nodes.length];
        Vec3[] turns = new Vec3[nodes.length];
        for (int i = 0; i < nodes.length; i++) {
            Vec3 turned = spread.moments()[i]
                    .minus(centre.times(spread.weights()[i]))
                    .rotated(rotation)
                    .times(scale);
            Vec3 actual = mesh.position(nodes[i])
                    .minus(centre)
                    .plus(present(Model.freedom(nodes[i], 0)))
                    .minus(mean);
            levers[i] = axis.cross(turned);
            turns[i] = axis.times(scale * spread.weights()[i] * spread.gyration()[i]);
            violation += turned.cross(actual).dot(axis)
                    + turns[i].dot(present(Model.freedom(nodes[i], 3)).minus(rotation));
            for (int j = 0; j < 3; j++) {
                slopes[j] += rotation.spin(j).cross(turned).cross(actual).dot(axis) - turns[i].get(j);
            }
        }
        for (int j = 0; j < 3; j++) {
            term(first + (axis.dominant() + j) % 3, slopes[(axis.dominant() + j) % 3], true);
        }
        for (int i = 0; i < nodes.length; i++) {
            for (int j = 0; j < 3; j++) {
                term(Model.freedom(nodes[i], j), levers[i].get(j), true);
                term(Model.freedom(nodes[i], 3 + j), turns[i].get(j), spread.gyration()[i] > 0);
            }
        }
        close(violation, null, spread);
    }

    /** A tie gives way where a freedom is already held or dependent, as it does in both solvers. */
    private void tie(Constraint.Tie tie) {
        for (Constraint.Bond bond : tie.bonds()) {
            for (int k = 0; k < Model.FREEDOMS; k++) {
                int direction = k;
                if (freedoms.has(bond.node(), k)
                        && !taken.get(Model.freedom(bond.node(), k))
                        && Arrays.stream(bond.masters()).allMatch(node -> freedoms.has(node, direction))) {
                    term(Model.freedom(bond.node(), k), 1, false);
                    boolean swings = k < 3 && bond.arm().norm() > 0;
                    double violation =
                            swings ? present(Model.freedom(bond.node(), 0)).get(k) : Double.NaN;
                    for (int i = 0; i < bond.masters().length; i++) {
                        int master = Model.freedom(bond.masters()[i], 0);
                        term(master + k, -bond.weights()[i], false);
                        if (swings) {
                            Vec3 turned = bond.arm().rotated(present(master + 3));
                            swing(master + 3, present(master + 3), turned.times(bond.weights()[i]), k);
                            violation -= bond.weights()[i]
                                    * present(master)
                                            .plus(turned)
                                            .minus(bond.arm())
                                            .get(k);
                        }
                    }
                    close(violation, null, tie);
                }
            }
        }
    }
}

package org.femadvisor.fem.element.structural;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.mesh.Mesh;
import org.femadvisor.fem.model.Model;
import org.jspecify.annotations.Nullable;

/** The vectors of a beam's or shell's nodes in some state, and how they change with the nodes' six freedoms. */
final class Pose {
    private final Vec3[] rest;
    private final Vec3[] change;
    private final Vec3[] now;
    private final Vec3[] rotations;

    /** The derivative of each vector by each of the three freedoms that move it. */
    private final Vec3[][] slopes;

    private final boolean finite;

    Pose(Mesh mesh, int[] nodes, double @Nullable [] displacement, boolean finite) {
        this(displacement == null ? null : state(nodes, displacement), mesh, nodes, finite);
    }

    /** Rotations are total rotation vectors. Positions are taken from the first node, which keeps their digits. */
    Pose(double @Nullable [] state, Mesh mesh, int[] nodes, boolean finite) {
        this.finite = finite;
        rest = new Vec3[4 * nodes.length];
        change = new Vec3[rest.length];
        now = new Vec3[rest.length];
        slopes = new Vec3[rest.length][3];
        rotations = new Vec3[nodes.length];
        for (int a = 0; a < nodes.length; a++) {
            Vec3 rotation = state == null ? Vec3.ZERO : Vec3.of(state, 6 * a + 3);
            rotations[a] = finite ? rotation : Vec3.ZERO;
            for (int i = 4 * a; i < 4 * a + 4; i++) {
                boolean position = i == 4 * a;
                rest[i] = position ? mesh.position(nodes[a]).minus(mesh.position(nodes[0])) : Vec3.axis(i % 4 - 1);
                if (state == null) {
                    change[i] = Vec3.ZERO;
                } else if (position) {
                    change[i] = Vec3.of(state, 6 * a);
                } else {
                    change[i] = finite ? rest[i].rotated(rotation).minus(rest[i]) : rotation.cross(rest[i]);
                }
                now[i] = finite ? rest[i].plus(change[i]) : rest[i];
                for (int k = 0; k < 3; k++) {
                    slopes[i][k] =
                            position ? Vec3.axis(k) : rotations[a].spin(k).cross(now[i]);
                }
            }
        }
    }

    /** The six freedoms of each of some nodes. */
    static double[] state(int[] nodes, double[] displacement) {
        double[] state = new double[6 * nodes.length];
        Arrays.setAll(state, k -> displacement[Model.freedom(nodes[k / 6], k % 6)]);
        return state;
    }

    int size() {
        return 6 * rotations.length;
    }

    private static int first(int vector) {
        return vector / 4 * 6 + (vector % 4 == 0 ? 0 : 3);
    }

    private static Vec3 sum(double[] combination, Vec3[] vectors) {
        double x = 0;
        double y = 0;
        double z = 0;
        for (int i = 0; i < vectors.length; i++) {
            if (combination[i] == 0) {
                continue;
            }
            x += combination[i] * vectors[i].x();
            y += combination[i] * vectors[i].y();
            z += combination[i] * vectors[i].z();
        }
        return new Vec3(x, y, z);
    }

    Vec3 at(double[] combination) {
        return sum(combination, now);
    }

    double value(Strain strain) {
        double value = 0;
        for (Strain.Term term : strain.terms()) {
            Vec3 left = sum(term.left(), change);
            Vec3 right = sum(term.right(), change);
            value += term.weight()
                    * (sum(term.left(), rest).dot(right)
                            + left.dot(sum(term.right(), rest))
                            + (finite ? left.dot(right) : 0));
        }
        return value;
    }

    /** Adds what a force on a combination does on the freedoms. */
    void addForce(double[] forces, double[] combination, Vec3 force) {
        for (int i = 0; i < combination.length; i++) {
            for (int k = 0; k < 3 && combination[i] != 0; k++) {
                forces[first(i) + k] += combination[i] * slopes[i][k].dot(force);
            }
        }
    }

    double[] gradient(Strain strain) {
        double[] gradient = new double[size()];
        for (Strain.Term term : strain.terms()) {
            addForce(gradient, term.left(), at(term.right()).times(term.weight()));
            addForce(gradient, term.right(), at(term.left()).times(term.weight()));
        }
        return gradient;
    }

    /** The coefficients of a strain's products, as a symmetric matrix on the vectors. */
    private double[][] table(Strain strain) {
        double[][] table = new double[now.length][now.length];
        for (Strain.Term term : strain.terms()) {
            for (int i = 0; i < now.length; i++) {
                for (int j = 0; j < now.length && term.left()[i] != 0; j++) {
                    table[i][j] += term.weight() * term.left()[i] * term.right()[j];
                    table[j][i] += term.weight() * term.left()[i] * term.right()[j];
                }
            }
        }
        return table;
    }

    /** A strain's second derivative; without {@code turning}, only the part that the first derivatives of its vectors give. */
    DMatrixRMaj curvature(Strain strain, boolean turning) {
        double[][] table = table(strain);
        DMatrixRMaj matrix = new DMatrixRMaj(size(), size());
        for (int i = 0; i < now.length; i++) {
            for (int j = 0; j < now.length; j++) {
                for (int k = 0; k < 9 && table[i][j] != 0; k++) {
                    matrix.add(
                            first(i) + k / 3, first(j) + k % 3, table[i][j] * slopes[i][k / 3].dot(slopes[j][k % 3]));
                }
            }
        }
        for (int a = 0; turning && a < rotations.length; a++) {
            for (int nudge = 0; nudge < 6; nudge++) {
                double step = nudge < 3 ? 1e-5 : -1e-5;
                Vec3 rotation = rotations[a].plus(Vec3.axis(nudge % 3).times(step));
                Vec3 moment = Vec3.ZERO;
                for (int i = 4 * a + 1; i < 4 * a + 4; i++) {
                    moment = moment.plus(rest[i].rotated(rotation).cross(at(table[i])));
                }
                for (int k = 0; k < 3; k++) {
                    double half = rotation.spin(k).dot(moment) / (4 * step);
                    matrix.add(6 * a + 3 + k, 6 * a + 3 + nudge % 3, half);
                    matrix.add(6 * a + 3 + nudge % 3, 6 * a + 3 + k, half);
                }
            }
        }
        return matrix;
    }
}

package org.femadvisor.fem.element;

import java.util.Arrays;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.mesh.Mesh;
import org.femadvisor.fem.model.Model;
import org.jspecify.annotations.Nullable;

/**
 * The state in which elements are evaluated. Nothing writes to its arrays.
 *
 * @param displacement by global freedom
 * @param temperature by node
 * @param history by element, as of the last equilibrium; an empty row stands for the virgin state
 * @param finite whether the kinematics are those of large displacements
 * @param previous if given, the material is linearised about the strain that extrapolating from these displacements
 *     gives. That is Newton's method on the mixed equations. It is spared the false stretch and pressure that a finite
 *     turn along a tangent causes (Magisano, Leonetti and Garcea, CMAME 313, 2017).
 */
public record Configuration(
        double[] displacement, double[] temperature, double[][] history, boolean finite, double @Nullable [] previous) {
    public static Configuration initial(Model model) {
        double[][] history = new double[model.mesh().elementCount()][];
        Arrays.fill(history, new double[0]);
        return new Configuration(
                new double[model.freedomCount()],
                Arrays.stream(model.initialTemperatures())
                        .map(t -> Double.isNaN(t) ? 0 : t)
                        .toArray(),
                history,
                false,
                null);
    }

    public Configuration displaced(double[] other) {
        return new Configuration(other, temperature, history, finite, null);
    }

    public Configuration heated(double[] other) {
        return new Configuration(displacement, other, history, finite, previous);
    }

    public Configuration remembering(double[][] other) {
        return new Configuration(displacement, temperature, other, finite, null);
    }

    public Configuration withFinite(boolean large) {
        return new Configuration(displacement, temperature, history, large, null);
    }

    public Configuration extrapolatedFrom(double[] earlier) {
        return new Configuration(displacement, temperature, history, finite, finite ? earlier : null);
    }

    public Vec3 translation(int node) {
        return Vec3.of(displacement, Model.freedom(node, 0));
    }

    /** Where the kinematics have a node. */
    public Vec3 position(Mesh mesh, int node) {
        return finite ? mesh.position(node).plus(translation(node)) : mesh.position(node);
    }

    public double[] coordinates(Mesh mesh, int[] nodes) {
        return finite
                ? Arrays.stream(nodes)
                        .mapToObj(node -> position(mesh, node))
                        .flatMapToDouble(at -> Arrays.stream(at.toArray()))
                        .toArray()
                : mesh.coordinates(nodes);
    }

    /** A stretch of an element's history. */
    double[] committed(int element, int from, int length) {
        return history[element].length == 0
                ? new double[length]
                : Arrays.copyOfRange(history[element], from, from + length);
    }
}

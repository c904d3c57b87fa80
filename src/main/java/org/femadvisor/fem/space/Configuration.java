package org.femadvisor.fem.space;

import java.util.Arrays;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.mesh.Mesh;
import org.femadvisor.fem.model.Model;
import org.jspecify.annotations.Nullable;

/**
 * The state in which elements are evaluated. Nothing writes to its arrays.
 *
 * @param displacement by global freedom
 * @param temperature by basis function
 * @param history by element, as of the last equilibrium; an empty row stands for the virgin state
 * @param finite whether the kinematics are those of large displacements
 * @param previous if given, the material is linearised about the strain that extrapolating from these displacements
 *     gives. That is Newton's method on the mixed equations. It is spared the false stretch and pressure that a finite
 *     turn along a tangent causes (Magisano, Leonetti and Garcea, CMAME 313, 2017).
 */
public record Configuration(
        double[] displacement, double[] temperature, double[][] history, boolean finite, double @Nullable [] previous) {
    public static Configuration initial(Space space) {
        double[][] history = new double[space.model().mesh().elementCount()][];
        Arrays.fill(history, new double[0]);
        double[] temperature = new double[space.temperature().size()];
        Arrays.setAll(temperature, space::initialTemperature);
        return new Configuration(new double[space.motion().size()], temperature, history, false, null);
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

    /** Where the kinematics have a cell. */
    public double[] coordinates(Cell cell) {
        return finite ? cell.displaced(displacement) : cell.coordinates();
    }

    /** A part of an element's history. */
    public double[] committed(int element, int from, int length) {
        return history[element].length == 0
                ? new double[length]
                : Arrays.copyOfRange(history[element], from, from + length);
    }
}

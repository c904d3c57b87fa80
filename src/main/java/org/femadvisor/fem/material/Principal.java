package org.femadvisor.fem.material;

import java.util.Arrays;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.algebra.Vectors;

/** The principal values and axes of a symmetric tensor, by Jacobi's rotations, which keep their digits when values coincide. */
public record Principal(double[] values, Vec3[] axes) {
    /** Of a strain with engineering shears. */
    public static Principal ofStrain(double[] strain) {
        double[] t = Voigt.withShear(0.5, strain);
        Vec3[] axes = {Vec3.axis(0), Vec3.axis(1), Vec3.axis(2)};
        double noise = 1e-17 * Vectors.largest(t);
        for (int sweep = 0; sweep < 12 && Math.abs(t[3]) + Math.abs(t[4]) + Math.abs(t[5]) > noise; sweep++) {
            for (int shear = 3; shear < 6; shear++) {
                if (t[shear] != 0) {
                    rotate(t, axes, Voigt.row(shear), Voigt.column(shear));
                }
            }
        }
        return new Principal(Arrays.copyOf(t, 3), axes);
    }

    private static void rotate(double[] t, Vec3[] axes, int p, int q) {
        int pq = Voigt.index(p, q);
        int rp = Voigt.index(3 - p - q, p);
        int rq = Voigt.index(3 - p - q, q);
        double cotangent = (t[q] - t[p]) / (2 * t[pq]);
        double tangent = Math.copySign(1, cotangent) / (Math.abs(cotangent) + Math.sqrt(cotangent * cotangent + 1));
        double cosine = 1 / Math.sqrt(1 + tangent * tangent);
        double sine = tangent * cosine;
        t[p] -= tangent * t[pq];
        t[q] += tangent * t[pq];
        t[pq] = 0;
        double turned = cosine * t[rp] - sine * t[rq];
        t[rq] = sine * t[rp] + cosine * t[rq];
        t[rp] = turned;
        Vec3 first = axes[p].times(cosine).minus(axes[q].times(sine));
        axes[q] = axes[p].times(sine).plus(axes[q].times(cosine));
        axes[p] = first;
    }

    /** The strain with these axes and other principal values. */
    public double[] strainWith(double[] others) {
        double[] strain = new double[6];
        for (int k = 0; k < 6; k++) {
            for (int a = 0; a < 3; a++) {
                strain[k] += (k < 3 ? 1 : 2) * others[a] * axes[a].get(Voigt.row(k)) * axes[a].get(Voigt.column(k));
            }
        }
        return strain;
    }
}

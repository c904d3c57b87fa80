package org.femadvisor.fem.solver;

import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.femadvisor.fem.algebra.Vectors;

/** The equation that fixes the load during the iterations. */
sealed interface PathConstraint {
    PathConstraint LOAD = new FixedLoad();

    /**
     * Completes a change of displacements at constant load to a correction that keeps to this constraint.
     *
     * @param rate gives the displacements per load along the tangent
     */
    Correction complete(double[] change, double load, Supplier<double[]> rate);

    /** The load is prescribed. */
    record FixedLoad() implements PathConstraint {
        @Override
        public Correction complete(double[] change, double load, Supplier<double[]> rate) {
            return new Correction(change, load, this);
        }
    }

    /**
     * The load is an unknown, and corrections stay in the plane across a normal (bordering).
     *
     * @param ceiling the load that may not be passed; on reaching it, load control takes over
     */
    record NormalPlane(double[] normal, double ceiling) implements PathConstraint {
        /** Arc length: the plane across the predicted translations (Riks, 1979). */
        static NormalPlane across(double[] translations, double ceiling) {
            return new NormalPlane(translations, ceiling);
        }

        /** Displacement control: the translation that is predicted to change most keeps its prediction. */
        static NormalPlane holdingLargest(double[] translations, double ceiling) {
            double largest = Vectors.largest(translations);
            int most = IntStream.range(0, translations.length)
                    .filter(freedom -> Math.abs(translations[freedom]) == largest)
                    .findFirst()
                    .orElse(0);
            double[] normal = new double[translations.length];
            normal[most] = 1;
            return new NormalPlane(normal, ceiling);
        }

        @Override
        public Correction complete(double[] change, double load, Supplier<double[]> rate) {
            double[] along = rate.get();
            double more = -Vectors.dot(normal, change) / Vectors.dot(normal, along);
            if (load + more >= ceiling) {
                return Correction.atLoad(Vectors.plus(change, ceiling - load, along), ceiling);
            }
            return new Correction(Vectors.plus(change, more, along), load + more, this);
        }
    }
}

package org.femadvisor.fem.solver;

import java.util.ArrayList;
import java.util.List;
import org.femadvisor.fem.algebra.Vectors;

/** The factorised tangent with the BFGS updates since, by the two-loop recursion (Matthies and Strang, IJNME 14, 1979). */
final class Bfgs implements IterationMethod {
    private record Update(double[] step, double[] fall, double curvature) {}

    private final List<Update> updates = new ArrayList<>();

    @Override
    public Renewal renewal() {
        return Renewal.WHEN_OUTDATED;
    }

    @Override
    public void observe(double[] step, double[] fall) {
        double curvature = Vectors.dot(step, fall);
        if (curvature > 0) {
            updates.add(new Update(step, fall, curvature));
        }
    }

    @Override
    public void restart() {
        updates.clear();
    }

    @Override
    public double[] correction(Iterate at, Iterate tangent, double[] forces) {
        double[] vector = forces.clone();
        double[] shares = new double[updates.size()];
        for (int i = shares.length - 1; i >= 0; i--) {
            Update update = updates.get(i);
            shares[i] = Vectors.dot(update.step(), vector) / update.curvature();
            Vectors.add(vector, -shares[i], update.fall());
        }
        vector = tangent.solve(vector);
        for (int i = 0; i < shares.length; i++) {
            Update update = updates.get(i);
            Vectors.add(vector, shares[i] - Vectors.dot(update.fall(), vector) / update.curvature(), update.step());
        }
        return vector;
    }
}

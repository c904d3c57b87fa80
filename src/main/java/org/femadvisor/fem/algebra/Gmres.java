package org.femadvisor.fem.algebra;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** The generalised minimal residual method without restarts, for an operator near the identity (Saad and Schultz, 1986). */
public final class Gmres {
    private Gmres() {}

    public static double[] solve(UnaryOperator<double[]> operator, double[] rightHandSide, double tolerance, int most) {
        List<double[]> directions = new ArrayList<>();
        List<double[]> images = new ArrayList<>();
        double[] solution = new double[rightHandSide.length];
        double[] residual = rightHandSide.clone();
        while (directions.size() < most && Vectors.norm(residual) > tolerance * Vectors.norm(rightHandSide)) {
            double[] direction = residual.clone();
            double[] image = operator.apply(direction);
            for (int k = 0; k < images.size(); k++) {
                double share = Vectors.dot(image, images.get(k));
                Vectors.add(image, -share, images.get(k));
                Vectors.add(direction, -share, directions.get(k));
            }
            double length = Vectors.norm(image);
            directions.add(Vectors.scaled(1 / length, direction));
            images.add(Vectors.scaled(1 / length, image));
            double step = Vectors.dot(residual, image) / (length * length);
            Vectors.add(solution, step, direction);
            Vectors.add(residual, -step, image);
        }
        return solution;
    }
}

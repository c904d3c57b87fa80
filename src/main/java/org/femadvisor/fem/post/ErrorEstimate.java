package org.femadvisor.fem.post;

import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.femadvisor.fem.algebra.Dense;
import org.femadvisor.fem.algebra.Incidence;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.element.PointResult;
import org.femadvisor.fem.material.Voigt;
import org.femadvisor.fem.material.law.MaterialModel;
import org.femadvisor.fem.mesh.ElementType;
import org.femadvisor.fem.mesh.Quadrature;
import org.femadvisor.fem.mesh.ShapePoint;
import org.femadvisor.fem.model.Model;

/**
 * The discretisation error by superconvergent patch recovery (Zienkiewicz and Zhu, IJNME 33, 1992): a polynomial is
 * fitted to the stresses around each corner node, and the error is the energy of its difference from the elements' own.
 *
 * @param shares each element's error in the energy norm, relative to an even share of the whole energy
 * @param overall the relative error in the energy norm
 * @param energy twice the energy of the error
 */
public record ErrorEstimate(double[] shares, double overall, double energy) {
    public static ErrorEstimate of(Snapshot snapshot) {
        Model model = snapshot.solution().model();
        int[] elements = Arrays.stream(snapshot.solution().elements().active())
                .filter(element -> model.mesh().family(element).continuum())
                .toArray();
        double[] errors = new double[model.mesh().elementCount()];
        double[] norms = new double[errors.length];
        // Stress jumps between materials, so each section is recovered on its own.
        Incidence bySection = Incidence.of(
                model.sections().size(), elements.length, index -> new int[] {model.sectionOf()[elements[index]]});
        for (int section = 0; section < model.sections().size(); section++) {
            int[] members = Arrays.stream(bySection.at(section))
                    .map(index -> elements[index])
                    .toArray();
            if (members.length > 0) {
                StressRecovery recovery = new StressRecovery(snapshot, members);
                Arrays.stream(members)
                        .parallel()
                        .forEach(element -> integrate(snapshot, recovery, element, errors, norms));
            }
        }
        double error = Arrays.stream(errors).sum();
        double total = Math.max(error + Arrays.stream(norms).sum(), Double.MIN_NORMAL);
        return new ErrorEstimate(
                Arrays.stream(errors)
                        .map(own -> Math.sqrt(own * elements.length / total))
                        .toArray(),
                Math.sqrt(error / total),
                error);
    }

    private static void integrate(
            Snapshot snapshot, StressRecovery recovery, int element, double[] errors, double[] norms) {
        Model model = snapshot.solution().model();
        ElementType type = snapshot.solution().elements().type(element);
        MaterialModel material = snapshot.solution().elements().material(element);
        int[] nodes = model.mesh().nodes(element);
        double[] coordinates = model.mesh().coordinates(nodes);
        List<PointResult> own = snapshot.points(element);
        List<ShapePoint> rule = type.shape().box()
                ? Quadrature.full(type.shape())
                : Quadrature.of(type.shape(), type.shape().quadratic() ? 3 : 2);
        DMatrixRMaj recovered =
                new DMatrixRMaj(Arrays.stream(nodes).mapToObj(recovery::at).toArray(double[][]::new));
        boolean same = type.shape().box() && rule.size() == own.size();
        DMatrixRMaj fitted = same ? recovered : recovery.atNodes(element);
        for (int p = 0; p < rule.size(); p++) {
            ShapePoint point = rule.get(p);
            double[] stress = same ? own.get(p).stress() : Dense.transposedTimes(fitted, point.values());
            double volume =
                    point.weight() * point.measure(coordinates) * model.breadth(element, point.position(coordinates));
            errors[element] += volume
                    * compliance(Vectors.plus(Dense.transposedTimes(recovered, point.values()), -1, stress), material);
            norms[element] += volume * compliance(stress, material);
        }
    }

    /** Stress times the strain that it causes in an isotropic material of the same moduli. */
    private static double compliance(double[] stress, MaterialModel material) {
        double inverseShear =
                Math.max(3 / material.modulus() - 1 / (3 * material.bulkModulus()), 1 / material.modulus());
        return Math.pow(Voigt.vonMises(stress), 2) * inverseShear / 3
                + Math.pow(Voigt.trace(stress) / 3, 2) / material.bulkModulus();
    }
}

package org.femadvisor.fem.procedure;

import java.util.Arrays;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.femadvisor.fem.algebra.Lanczos;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.assembly.Elements;
import org.femadvisor.fem.assembly.Stiffness;
import org.femadvisor.fem.material.Tangent;
import org.femadvisor.fem.solver.Equations;
import org.femadvisor.fem.solver.Iterate;
import org.femadvisor.fem.solver.SolverCost;
import org.femadvisor.fem.space.DofMap;
import org.femadvisor.fem.space.Field;

/** What can be learnt cheaply from a linear step while its factorisation is still at hand. */
public final class Reanalysis {
    private static final int LANCZOS_STEPS = 24;

    private final Equations equations;
    private final Iterate tangent;
    private final Iterate solved;

    Reanalysis(Equations equations, Iterate tangent, Iterate solved) {
        this.equations = equations;
        this.tangent = tangent;
        this.solved = solved;
    }

    /** The out-of-balance forces on the unknowns, summed by direction, over the sum of the loads' and reactions' magnitudes. */
    public double imbalance() {
        double[] residual = equations.residual(solved, tangent).forces();
        DofMap dofs = equations.space().motion();
        double[] sums = new double[3];
        for (int equation = 0; equation < residual.length; equation++) {
            int freedom = solved.reduction().freedomOf(equation);
            if (dofs.field(freedom) == Field.DISPLACEMENT) {
                sums[dofs.component(freedom)] += residual[equation];
            }
        }
        return Vec3.of(sums, 0).norm()
                / Math.max(
                        Arrays.stream(solved.internal().forces()).map(Math::abs).sum(),
                        Math.max(
                                solved.internal().average(),
                                1e-6 * tangent.internal().average() + noise()));
    }

    /** What rounding leaves of the forces of a rigid motion. */
    private double noise() {
        return Vectors.largest(solved.sums().external()) > 0
                ? Double.MIN_NORMAL
                : 1e-8 * tangent.stiffness().matrix().meanDiagonal() * Vectors.largest(solved.displacement())
                        + Double.MIN_NORMAL;
    }

    /** The operations of the analysis up to here. */
    public double workSoFar() {
        return equations.statistics().operations();
    }

    /** The operations that {@link #buckling} takes. */
    public double bucklingWork() {
        return equations.elements().work()
                + (equations.sparsity().ordered()
                        ? LANCZOS_STEPS * equations.sparsity().solveWork()
                        : SolverCost.of(equations, false).directWork());
    }

    /** The lowest buckling factor with its mode on all freedoms, if there is one. A short search approaches it from above. */
    public Optional<Lanczos.Pair> buckling() {
        Iterate base = tangent;
        if (!equations.sparsity().ordered()) {
            equations.sparsity().order(true);
            base = equations.evaluate(tangent.configuration(), 1, Tangent.CONSISTENT);
        }
        Stiffness softening = equations.emptyStiffness(solved.reduction());
        Elements elements = equations.elements();
        elements.addMatrices(
                element -> {
                    DMatrixRMaj matrix = elements.get(element).stressStiffness(solved.configuration());
                    CommonOps_DDRM.changeSign(matrix);
                    return matrix;
                },
                softening);
        return new Lanczos(base.stiffness().matrix(), base.factor(), softening.matrix())
                .estimate(LANCZOS_STEPS)
                .map(pair -> new Lanczos.Pair(pair.value(), solved.reduction().expand(pair.vector())));
    }
}

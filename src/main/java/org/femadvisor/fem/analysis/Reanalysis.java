package org.femadvisor.fem.analysis;

import java.util.Arrays;
import java.util.Optional;
import org.ejml.dense.row.CommonOps_DDRM;
import org.femadvisor.fem.algebra.Lanczos;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.assembly.Assembler;
import org.femadvisor.fem.assembly.Stiffness;
import org.femadvisor.fem.element.Elements;
import org.femadvisor.fem.material.Tangent;
import org.femadvisor.fem.model.Model;

/** What can be learnt cheaply from a linear step while its factorisation is still at hand. */
public final class Reanalysis {
    private static final int LANCZOS_STEPS = 24;

    private final StepSystem system;
    private final Iterate tangent;
    private final Iterate solved;

    Reanalysis(StepSystem system, Iterate tangent, Iterate solved) {
        this.system = system;
        this.tangent = tangent;
        this.solved = solved;
    }

    /** The out-of-balance forces on the unknowns, summed by direction, over the sum of the loads' and reactions' magnitudes. */
    public double imbalance() {
        double[] residual = system.residual(solved, tangent).forces();
        double[] sums = new double[Model.FREEDOMS];
        for (int equation = 0; equation < residual.length; equation++) {
            sums[solved.reduction.freedomOf(equation) % Model.FREEDOMS] += residual[equation];
        }
        return Vec3.of(sums, 0).norm()
                / Math.max(
                        Arrays.stream(solved.forces.internal()).map(Math::abs).sum(),
                        Math.max(solved.forces.average(), 1e-6 * tangent.forces.average() + noise()));
    }

    /** What rounding leaves of the forces of a rigid motion. */
    private double noise() {
        return Vectors.largest(solved.external) > 0
                ? Double.MIN_NORMAL
                : 1e-8 * tangent.stiffness().matrix().meanDiagonal() * Vectors.largest(solved.displacement())
                        + Double.MIN_NORMAL;
    }

    /** The operations of the analysis up to here. */
    public double workSoFar() {
        return system.tally().operations;
    }

    /** The operations that {@link #buckling} takes. */
    public double bucklingWork() {
        return system.assembler().work()
                + (system.ordered()
                        ? LANCZOS_STEPS * system.solveWork()
                        : Sizing.of(system, false).directWork());
    }

    /** The lowest buckling factor with its mode on all freedoms, if there is one. A short search approaches it from above. */
    public Optional<Lanczos.Pair> buckling() {
        Iterate base = tangent;
        if (!system.ordered()) {
            system.order(true);
            base = system.evaluate(tangent.configuration, 1, Tangent.CONSISTENT);
        }
        Stiffness softening = system.emptyStiffness(solved.reduction);
        Assembler assembler = system.assembler();
        assembler.forEach(
                element -> assembler.elements().get(element).stressStiffness(solved.configuration),
                (element, matrix) -> {
                    CommonOps_DDRM.changeSign(matrix);
                    softening.add(Elements.freedoms(system.model(), element), matrix);
                });
        return new Lanczos(base.stiffness().matrix(), base.factor(), softening.matrix())
                .estimate(LANCZOS_STEPS)
                .map(pair -> new Lanczos.Pair(pair.value(), solved.reduction.expand(pair.vector())));
    }
}

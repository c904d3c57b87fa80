package org.femadvisor.fem.element.continuum;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.femadvisor.fem.algebra.Dense;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.element.Response;
import org.femadvisor.fem.material.Tangent;
import org.jspecify.annotations.Nullable;

/**
 * Solves for an element's own unknowns, the amplitudes of its incompatible modes, and condenses them. They follow the
 * nodal displacements in its vectors, and end its state.
 *
 * @param committed the amplitudes at the last equilibrium
 * @param size a length of the element
 * @param linear whether one step is exact
 */
record InnerModes(Integration element, double[] committed, double size, boolean linear) {
    /** The element on its nodal displacements and amplitudes together. */
    interface Integration {
        Response at(ElementMotion all, Tangent tangent);
    }

    /** The element at some amplitudes, with the Newton step that would balance them. */
    private record Balance(double[] all, Response full, DMatrixRMaj compliance, DMatrixRMaj coupling, double[] step) {}

    /** The matrix that gives all unknowns from the nodal ones, where the amplitudes are in balance. */
    static DMatrixRMaj following(DMatrixRMaj stiffness, int nodal) {
        int size = stiffness.numRows;
        DMatrixRMaj amplitudes = Dense.product(
                Dense.inverse(CommonOps_DDRM.extract(stiffness, nodal, size, nodal, size)),
                CommonOps_DDRM.extract(stiffness, nodal, size, 0, nodal));
        CommonOps_DDRM.changeSign(amplitudes);
        return CommonOps_DDRM.concatRowsMulti(CommonOps_DDRM.identity(nodal), amplitudes);
    }

    private int[] inner(double[] nodal) {
        return IntStream.range(nodal.length, nodal.length + committed.length).toArray();
    }

    private Balance balance(double[] nodal, double[] amplitudes, double @Nullable [] previous, Tangent tangent) {
        double[] all = Arrays.copyOf(nodal, nodal.length + amplitudes.length);
        int[] inner = inner(nodal);
        Dense.scatter(all, inner, amplitudes);
        Response full = element.at(new ElementMotion(all, previous), tangent);
        DMatrixRMaj compliance = Dense.inverse(Dense.part(full.tangent(), inner, inner));
        return new Balance(
                all,
                full,
                compliance,
                CommonOps_DDRM.extract(full.tangent(), nodal.length, all.length, 0, nodal.length),
                Dense.times(compliance, Dense.gather(full.force(), inner)));
    }

    private Balance solve(double[] nodal) {
        double[] amplitudes = committed;
        Balance balance = balance(nodal, amplitudes, null, Tangent.CONSISTENT);
        for (int iteration = 0;
                iteration < (linear ? 1 : 25)
                        && Vectors.largest(balance.step())
                                > 1e-9 * Vectors.largest(amplitudes) + 1e-13 * Vectors.largest(nodal) + 1e-17 * size;
                iteration++) {
            Balance from = balance;
            double[] start = amplitudes;
            // Yielding points can make full steps cycle, so a step is halved until the unbalanced force falls.
            for (double share = 1;
                    share > 0.01 && (share == 1 || !(unbalanced(balance, nodal) < unbalanced(from, nodal)));
                    share /= 2) {
                amplitudes = Vectors.plus(start, -share, from.step());
                balance = balance(nodal, amplitudes, null, Tangent.CONSISTENT);
                if (Vectors.largest(from.step()) < 1e-10 * size) {
                    break;
                }
            }
        }
        return balance;
    }

    private double unbalanced(Balance balance, double[] nodal) {
        return Vectors.norm(Dense.gather(balance.full().force(), inner(nodal)));
    }

    Response condense(double[] nodal, double @Nullable [] previous, Tangent tangent) {
        Balance balance = solve(previous == null ? nodal : previous);
        boolean solved = linear || Vectors.largest(balance.step()) < 1e-8 * size;
        double[] amplitudes = Dense.gather(balance.all(), inner(nodal));
        if (previous != null) {
            Vectors.add(
                    amplitudes,
                    -1,
                    Dense.times(
                            balance.compliance(), Dense.times(balance.coupling(), Vectors.plus(nodal, -1, previous))));
            balance = balance(nodal, amplitudes, balance.all(), Tangent.CONSISTENT);
            solved = true;
        } else if (tangent == Tangent.CONTINUUM) {
            balance = balance(nodal, amplitudes, null, tangent);
        }
        Response full = balance.full();
        double[] force = Vectors.plus(
                Arrays.copyOf(full.force(), nodal.length),
                -1,
                Dense.transposedTimes(balance.coupling(), balance.step()));
        DMatrixRMaj stiffness = CommonOps_DDRM.extract(full.tangent(), 0, nodal.length, 0, nodal.length);
        Dense.addCongruent(stiffness, -1, balance.coupling(), balance.compliance());
        double[] state = Arrays.copyOf(full.state(), full.state().length + amplitudes.length);
        System.arraycopy(amplitudes, 0, state, full.state().length, amplitudes.length);
        Response condensed = new Response(force, stiffness, state, full.points(), 0);
        return solved ? condensed : condensed.inadmissible();
    }
}

package org.femadvisor.fem.element.continuum;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.ejml.data.DMatrixRMaj;
import org.femadvisor.fem.algebra.Dense;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.element.ElementData;
import org.femadvisor.fem.element.Extrapolation;
import org.femadvisor.fem.element.PointResult;
import org.femadvisor.fem.material.Conditions;
import org.femadvisor.fem.material.MaterialLaw;
import org.femadvisor.fem.material.StressUpdate;
import org.femadvisor.fem.material.Tangent;
import org.femadvisor.fem.material.law.MaterialModel;
import org.femadvisor.fem.mesh.Family;
import org.femadvisor.fem.model.Frame;
import org.femadvisor.fem.space.Cell;
import org.femadvisor.fem.space.Configuration;
import org.jspecify.annotations.Nullable;

/** The material at an element's integration points during one evaluation. It gathers their trial state and results. */
final class MaterialPoints {
    /**
     * The stress S that is conjugate to the strain, and C = dS/dE.
     *
     * @param ofLaw what the law itself has given, which differs from S if it was linearised about another strain
     */
    record Stress(double[] value, DMatrixRMaj moduli, double[] ofLaw) {}

    private final ElementData data;
    private final MaterialModel material;
    private final List<IntegrationPoint> points;
    private final Configuration state;
    private final Tangent tangent;
    private final double[] initialTemperatures;
    private final double[] temperatures;
    private final StressUpdate[] updates;
    private @Nullable IntFunction<double[]> about;

    MaterialPoints(ElementData data, Cell cell, List<IntegrationPoint> points, Configuration state, Tangent tangent) {
        this.data = data;
        this.points = points;
        this.state = state;
        this.tangent = tangent;
        material = data.material();
        initialTemperatures =
                Extrapolation.temperatures(data.type(), cell, data.space().initialTemperatures(cell.functions()));
        temperatures =
                Extrapolation.temperatures(data.type(), cell, Dense.gather(state.temperature(), cell.functions()));
        updates = new StressUpdate[points.size()];
    }

    /** Lets the law be evaluated at other strains, from which the stress goes on linearly. */
    MaterialPoints linearisedAbout(IntFunction<double[]> strains) {
        about = strains;
        return this;
    }

    static MaterialLaw law(ElementData data, MaterialModel material, IntegrationPoint point, boolean finite) {
        Frame orientation = data.section().orientation();
        MaterialModel.Restriction restriction = data.type().family() == Family.PLANE_STRESS
                ? MaterialModel.Restriction.PLANE_STRESS
                : MaterialModel.Restriction.NONE;
        return material.law(restriction, orientation == null ? null : orientation.axesAt(point.position()), finite);
    }

    Stress at(int point, double[] strain) {
        if (about == null) {
            StressUpdate update = update(point, strain, tangent);
            return new Stress(update.stress(), update.tangent(), update.stress());
        }
        double[] base = about.apply(point);
        StressUpdate update = update(point, base, tangent == Tangent.NONE ? Tangent.CONSISTENT : tangent);
        double[] beyond = Dense.times(update.tangent(), Vectors.plus(strain, -1, base));
        return new Stress(Vectors.plus(update.stress(), 1, beyond), update.tangent(), update.stress());
    }

    private StressUpdate update(int point, double[] strain, Tangent wanted) {
        MaterialLaw law = law(data, material, points.get(point), state.finite());
        double[] committed = state.committed(data.element(), point * law.stateSize(), law.stateSize());
        double[] thermalStrain = material.thermalStrain(initialTemperatures[point], temperatures[point]);
        updates[point] = law.update(strain, new Conditions(temperatures[point], thermalStrain, committed, wanted));
        return updates[point];
    }

    /** Those of the law itself, once all points have been evaluated. */
    List<double[]> stresses() {
        List<double[]> stresses = new ArrayList<>(updates.length);
        for (StressUpdate update : updates) {
            stresses.add(update.stress());
        }
        return stresses;
    }

    double[] trialState() {
        int size = updates[0].state().length;
        double[] all = new double[size * updates.length];
        for (int p = 0; p < updates.length; p++) {
            System.arraycopy(updates[p].state(), 0, all, p * size, size);
        }
        return all;
    }

    List<PointResult> results(Kinematics kinematics) {
        List<PointResult> results = new ArrayList<>(updates.length);
        for (int p = 0; p < updates.length; p++) {
            StressUpdate update = updates[p];
            double[] cauchy = state.finite() ? kinematics.compatible(p).cauchy(update) : update.stress();
            results.add(new PointResult(
                    points.get(p).position(),
                    points.get(p).volume(),
                    update.strain(),
                    cauchy,
                    update.stress(),
                    update.plasticStrain(),
                    update.energy()));
        }
        return results;
    }
}

package org.femadvisor.fem.analysis;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.femadvisor.fem.algebra.Factorisation;
import org.femadvisor.fem.algebra.SparsePattern;
import org.femadvisor.fem.algebra.SymmetricMatrix;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.assembly.AppliedLoads;
import org.femadvisor.fem.assembly.Assembler;
import org.femadvisor.fem.assembly.Freedoms;
import org.femadvisor.fem.assembly.Reduction;
import org.femadvisor.fem.assembly.Relation;
import org.femadvisor.fem.assembly.Relations;
import org.femadvisor.fem.assembly.Stiffness;
import org.femadvisor.fem.element.Configuration;
import org.femadvisor.fem.model.Load;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.model.Step;

/** The equations of one step: its unknowns, its loads over time and the values that its supports prescribe. */
final class StepSystem {
    private final Step step;
    private final Assembler assembler;
    private final AppliedLoads loads;
    private final Reduction reduction;
    private final SparsePattern pattern;
    private final Freedoms freedoms;
    private final double[] startValues;

    StepSystem(Assembler assembler, Step step, Configuration start) {
        Model model = assembler.elements().model();
        this.step = step;
        this.assembler = assembler;
        loads = new AppliedLoads(model, step);
        freedoms = new Freedoms(model);
        List<Relation> relations = Relations.of(model, freedoms, step.loads(Load.Support.class), null);
        startValues = relations.stream()
                .mapToDouble(relation -> relation.value(start.displacement()))
                .toArray();
        BitSet driven = new BitSet();
        for (int r = 0; r < startValues.length; r++) {
            Load.Support support = relations.get(r).support();
            driven.set(r, support != null && (support.magnitude().value() != 0 || startValues[r] != 0));
        }
        BitSet resisted = new BitSet();
        assembler.groups().flatMapToInt(Arrays::stream).filter(freedoms::has).forEach(resisted::set);
        reduction = new Reduction(model.freedomCount(), relations, driven, resisted);
        pattern = reduction.pattern(assembler.groups());
    }

    Step step() {
        return step;
    }

    Assembler assembler() {
        return assembler;
    }

    Reduction reduction() {
        return reduction;
    }

    Stiffness emptyStiffness() {
        return new Stiffness(reduction, pattern);
    }

    /** The applied forces. Those on freedoms that do not exist, such as a moment on a brick, fall away. */
    double[] external(double time) {
        double[] forces = loads.forces(time);
        Arrays.setAll(forces, freedom -> freedoms.has(freedom) ? forces[freedom] : 0);
        return forces;
    }

    Configuration heated(Configuration configuration, double time) {
        return configuration.heated(loads.temperatures(time, configuration.temperature()));
    }

    /** How far each relation is from what it should be at a step time. */
    double[] gaps(double[] displacement, double time) {
        double[] gaps = new double[startValues.length];
        for (int r = 0; r < gaps.length; r++) {
            Relation relation = reduction.relations().get(r);
            Load.Support support = relation.support();
            double target = support == null
                    ? 0
                    : support.frozen()
                            ? startValues[r]
                            : support.magnitude().from(startValues[r]).at(time, step.timing());
            gaps[r] = target - relation.value(displacement);
        }
        return gaps;
    }

    /** What makes the step unsolvable before any stiffness is known. */
    Optional<Stop> flaw(double[] displacement) {
        double end = step.timing().period();
        Model model = assembler.elements().model();
        return reduction
                .contradiction(gaps(displacement, end))
                .map(relation -> new Stop(
                        relation.place(),
                        "this constraint contradicts the others at " + model.describe(relation.freedoms()[0])))
                .or(() -> reduction.unresisted(external(end)).stream()
                        .mapToObj(freedom ->
                                new Stop(step.place(), "no element carries the load at " + model.describe(freedom)))
                        .findFirst());
    }

    /** Why a factorised stiffness cannot carry these forces, if it cannot. A free motion that they leave alone is no reason. */
    Optional<Stop> singularity(Factorisation factor, SymmetricMatrix matrix, double[] forces) {
        if (factor.zeroPivot().isEmpty()
                || Vectors.norm(Vectors.plus(forces, -1, matrix.times(factor.solve(forces))))
                        <= 1e-7 * Vectors.norm(forces)) {
            return Optional.empty();
        }
        String where = assembler
                .elements()
                .model()
                .describe(reduction.freedomOf(factor.zeroPivot().getAsInt()));
        return Optional.of(new Stop(step.place(), "nothing resists a motion of " + where + " (zero pivot)"));
    }
}

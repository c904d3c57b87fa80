package org.femadvisor.fem.procedure;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.femadvisor.fem.algebra.Dense;
import org.femadvisor.fem.algebra.Sweep;
import org.femadvisor.fem.assembly.Elements;
import org.femadvisor.fem.assembly.FollowerStiffness;
import org.femadvisor.fem.assembly.Stiffness;
import org.femadvisor.fem.contact.ContactState;
import org.femadvisor.fem.material.Tangent;
import org.femadvisor.fem.model.Material;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.model.Step;
import org.femadvisor.fem.solver.Equations;
import org.femadvisor.fem.solver.Solution;
import org.femadvisor.fem.space.Configuration;
import org.femadvisor.fem.space.Reduction;

/** The state about which a frequency or buckling step looks at small changes, with the stiffness that it has. */
final class BaseState {
    private final Step step;
    private final Elements elements;
    private final Configuration state;
    private final Equations equations;
    private final Stiffness stiffness;
    private final FollowerStiffness preloads;

    /** {@code following} picks the part of the preloads' stiffness that counts. */
    BaseState(StepContext context, BiFunction<FollowerStiffness, Reduction, FollowerStiffness> following) {
        step = context.step();
        elements = context.elements();
        state = context.carried().configuration(step);
        equations = context.perturbation(elements, state);
        Optional<Step> preload = context.carried().before(step).map(Solution::step);
        ContactState contact =
                step.preloaded() ? equations.contact(state.displacement(), 1, Tangent.CONSISTENT) : ContactState.NONE;
        stiffness = equations.emptyStiffness(equations.reduction());
        contact.stiffness().forEach(part -> stiffness.addUnsymmetric(part.freedoms(), part.matrix()));
        addElements(preload.isPresent());
        context.statistics().countOperations(elements.work());
        preloads = following.apply(
                preload.filter(loaded -> step.base() != Step.Base.UNSTRESSED)
                        .map(loaded -> FollowerStiffness.of(elements.space(), loaded, state.displacement()))
                        .orElse(FollowerStiffness.NONE),
                equations.reduction());
        preloads.addTo(stiffness::addUnsymmetric);
    }

    private void addElements(boolean preloaded) {
        if (step.base() != Step.Base.DEFORMED) {
            elastic().addTangent(undeformed(), stiffness);
        } else if (preloaded && !state.finite()) {
            addTangentAfterLinearStep();
        } else {
            elements.addTangent(state, stiffness);
        }
        if (step.base() == Step.Base.STRESSED) {
            elements.addMatrices(element -> elements.get(element).stressStiffness(state), stiffness);
        }
    }

    /** After a linear step the stress is that of the linear strain, as extrapolating from rest gives it. */
    private void addTangentAfterLinearStep() {
        Elements changing = changing();
        Configuration seen = changingState();
        changing.addTangent(seen.withFinite(true).extrapolatedFrom(new double[state.displacement().length]), stiffness);
        if (yields()) {
            elements.addMatrices(
                    element -> CommonOps_DDRM.subtract(
                            elements.get(element).stressStiffness(state),
                            changing.get(element).stressStiffness(seen),
                            null),
                    stiffness);
        }
    }

    private Configuration undeformed() {
        return Configuration.initial(elements.space()).heated(state.temperature());
    }

    private boolean yields() {
        Model model = elements.model();
        return model.uses(material -> material.plasticity() != null)
                && !model.uses(material -> material.hyperelasticity() != null);
    }

    /** The elements that answer a small change. Measured as a finite strain, a yielded state would flow on, so they are elastic. */
    Elements changing() {
        return yields() ? elastic() : elements;
    }

    /** The base state as those elements see it. */
    Configuration changingState() {
        return yields() ? undeformed().displaced(state.displacement()).withFinite(state.finite()) : state;
    }

    private Elements elastic() {
        return elements.model().uses(Material::nonlinear) ? elements.linearised() : elements;
    }

    Configuration state() {
        return state;
    }

    Equations equations() {
        return equations;
    }

    Stiffness stiffness() {
        return stiffness;
    }

    /** The part of the stiffness that the loads of the base state have because they follow the structure. */
    FollowerStiffness preloads() {
        return preloads;
    }

    /** A global matrix on the same unknowns, from one matrix of each element. */
    Stiffness sum(IntFunction<DMatrixRMaj> matrices) {
        Stiffness sum = equations.emptyStiffness(equations.reduction());
        elements.addMatrices(matrices, sum);
        return sum;
    }

    /** Mode shapes as results. Their stress is that of the linear material, whatever their arbitrary size. */
    List<Solution> solutions(List<double[]> shapes) {
        Configuration rest = Configuration.initial(elements.space());
        Elements linear = elastic();
        double[][] forces = new double[shapes.size()][rest.displacement().length];
        Sweep.over(
                linear.active(),
                element -> linear.get(element).respond(rest, Tangent.CONSISTENT).tangent(),
                (element, matrix) -> {
                    int[] freedoms = elements.space().freedoms(element);
                    for (int mode = 0; mode < forces.length; mode++) {
                        Dense.scatter(
                                forces[mode], freedoms, Dense.times(matrix, Dense.gather(shapes.get(mode), freedoms)));
                    }
                });
        return IntStream.range(0, shapes.size())
                .mapToObj(mode -> new Solution(
                        linear,
                        step,
                        mode + 1,
                        step.timing().period(),
                        true,
                        rest.displaced(shapes.get(mode)),
                        forces[mode],
                        rest.displacement(),
                        Solution.Extras.NONE))
                .toList();
    }
}

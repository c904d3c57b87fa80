package org.femadvisor.fem.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.DoubleToIntFunction;
import java.util.function.IntFunction;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.femadvisor.fem.algebra.Dense;
import org.femadvisor.fem.algebra.Factorisation;
import org.femadvisor.fem.algebra.Lanczos;
import org.femadvisor.fem.algebra.SymmetricMatrix;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.assembly.Assembler;
import org.femadvisor.fem.assembly.Reduction;
import org.femadvisor.fem.assembly.Stiffness;
import org.femadvisor.fem.contact.Grip;
import org.femadvisor.fem.element.Attachments;
import org.femadvisor.fem.element.Configuration;
import org.femadvisor.fem.element.Element;
import org.femadvisor.fem.element.Elements;
import org.femadvisor.fem.material.Tangent;
import org.femadvisor.fem.model.Procedure;
import org.femadvisor.fem.model.Step;
import org.jspecify.annotations.Nullable;

/** Frequency and buckling steps. Pivot counts prove that no mode is skipped. */
final class ModeFinder {
    private final StepSystem system;
    private final Step step;
    private final Assembler assembler;
    private final Tally tally;
    private final Configuration base;
    private final Reduction reduction;
    private final Stiffness stiffness;
    private final FollowerStiffness preloads;

    /**
     * Assembles the stiffness about a base state.
     *
     * @param preload the step whose loads still act on that state, if it is a loaded one
     */
    ModeFinder(StepSystem system, Configuration base, @Nullable Step preload) {
        this.system = system;
        this.step = system.step();
        this.base = base;
        assembler = system.assembler();
        tally = system.tally();
        reduction = system.reduction();
        Grip grip = !step.preloaded() ? Grip.NONE : system.grip(base.displacement(), 1);
        stiffness = system.emptyStiffness(reduction);
        grip.stiffness().forEach(piece -> stiffness.addUnsymmetric(piece.freedoms(), piece.matrix()));
        if (step.base() == Step.Base.DEFORMED) {
            addDeformedStiffness(preload != null && !base.finite());
        } else {
            new Assembler(elastic())
                    .evaluate(
                            Configuration.initial(system.model()).heated(base.temperature()),
                            Tangent.CONSISTENT,
                            stiffness);
        }
        if (step.base() == Step.Base.STRESSED) {
            assembler.forEach(
                    element -> assembler.elements().get(element).stressStiffness(base),
                    (element, matrix) -> stiffness.add(Elements.freedoms(system.model(), element), matrix));
        }
        tally.operations += assembler.work();
        FollowerStiffness following = preload == null || step.base() == Step.Base.UNSTRESSED
                ? FollowerStiffness.NONE
                : FollowerStiffness.of(system.model(), preload, base.displacement());
        preloads = step.procedure().kind() == Procedure.Kind.BUCKLE ? following.ifConservative(reduction) : following;
        preloads.addTo(stiffness::addUnsymmetric);
    }

    /** After a linear step the stress is that of the linear strain, as extrapolating from rest gives it. */
    private void addDeformedStiffness(boolean afterLinearStep) {
        if (!afterLinearStep) {
            assembler.evaluate(base, Tangent.CONSISTENT, stiffness);
            return;
        }
        // Measured as a finite strain, a yielded state would flow on. A small change about it is elastic.
        Elements changing = changing();
        Configuration state = changingState();
        new Assembler(changing)
                .evaluate(
                        state.withFinite(true).extrapolatedFrom(new double[base.displacement().length]),
                        Tangent.CONSISTENT,
                        stiffness);
        if (yields()) {
            assembler.forEach(
                    element -> CommonOps_DDRM.subtract(
                            assembler.elements().get(element).stressStiffness(base),
                            changing.get(element).stressStiffness(state),
                            null),
                    (element, matrix) -> stiffness.add(Elements.freedoms(system.model(), element), matrix));
        }
    }

    private boolean yields() {
        return system.model().uses(material -> material.plasticity() != null)
                && !system.model().uses(material -> material.hyperelasticity() != null);
    }

    /** The elements that answer a small change about the base state. */
    private Elements changing() {
        return yields() ? elastic() : assembler.elements();
    }

    /** The base state as those elements see it. */
    private Configuration changingState() {
        return yields()
                ? Configuration.initial(system.model())
                        .heated(base.temperature())
                        .displaced(base.displacement())
                        .withFinite(base.finite())
                : base;
    }

    private Elements elastic() {
        return system.model().uses(material -> material.plasticity() != null || material.hyperelasticity() != null)
                ? assembler.elements().linearised()
                : assembler.elements();
    }

    Optional<Stop> run(Results results) {
        return step.procedure().kind() == Procedure.Kind.BUCKLE ? buckle(results) : vibrate(results);
    }

    private SymmetricMatrix sum(IntFunction<DMatrixRMaj> matrices, Consumer<Stiffness> more) {
        Stiffness sum = system.emptyStiffness(reduction);
        assembler.forEach(matrices, (element, matrix) -> sum.add(Elements.freedoms(system.model(), element), matrix));
        more.accept(sum);
        return sum.matrix();
    }

    private Optional<Stop> vibrate(Results results) {
        SymmetricMatrix mass = sum(
                element -> assembler.elements().mass(element, step.procedure(), base.temperature()),
                sum -> Attachments.masses(system.model()).forEach(sum::add));
        SymmetricMatrix plain = stiffness.matrix();
        if (!(mass.meanDiagonal() > 0)) {
            return Optional.of(new Stop(step, "no freedom that can move has mass"));
        }
        // Free or unstable structures need a shift below their lowest eigenvalue.
        double shift = 0;
        SymmetricMatrix shifted = plain;
        Factorisation factor = tally.factorise(plain);
        for (int attempt = 0;
                factor.negativePivots() > 0 || factor.smallestPivotShare() < (attempt == 0 ? 1e-9 : 1e-12);
                attempt++) {
            if (attempt == 6) {
                return Optional.of(new Stop(step, "some motion has neither stiffness nor mass"));
            }
            shift = -Math.pow(100, attempt - 4) * plain.meanDiagonal() / mass.meanDiagonal();
            shifted = plain.plus(-shift, mass);
            factor = tally.factorise(shifted);
        }
        Procedure.ModeRange range = Objects.requireNonNull(step.procedure().modes());
        double offset = shift;
        DoubleToIntFunction below =
                frequency -> tally.factorise(plain.plus(-Math.pow(2 * Math.PI * frequency, 2), mass))
                        .negativePivots();
        int skipped = range.lowest() > 0 ? below.applyAsInt(range.lowest()) : 0;
        int uncounted = range.countsFromFirst() ? skipped : 0;
        int wanted = range.count() - uncounted;
        if (Double.isFinite(range.highest())) {
            wanted = Math.min(wanted, below.applyAsInt(range.highest()) - skipped);
        }
        List<Lanczos.Pair> pairs = wanted <= 0
                ? List.of()
                : ModeSearch.lowest(tally, shifted, factor, mass, wanted + skipped).stream()
                        .skip(skipped)
                        .toList();
        return report(
                results,
                pairs.stream().mapToDouble(pair -> pair.value() + offset).toArray(),
                pairs.stream()
                        .map(pair -> Vectors.scaled(Math.sqrt(pair.value()), reduction.expand(pair.vector())))
                        .toList(),
                uncounted,
                0,
                "no mode lies in the range asked for");
    }

    private Optional<Stop> buckle(Results results) {
        Iterate start = new Iterate(
                base,
                0,
                reduction,
                assembler.evaluate(base, Tangent.NONE, null),
                system.external(base, 0),
                Grip.NONE,
                new double[0],
                stiffness,
                tally);
        Optional<Stop> flaw =
                system.flaw(start).or(() -> system.singularity(start, reduction.reduce(system.external(base, 1))));
        if (flaw.isPresent() || start.factor().negativePivots() > 0) {
            return flaw.or(() -> Optional.of(new Stop(step, "the structure is already unstable under its preload")));
        }
        double[] motion = system.rate(start, start, 1);
        // A small share of the load keeps a nonlinear material on its tangent.
        // The stiffness of a deformed base has turned with it, so the strain of the motion must be taken there too.
        boolean deformed = step.base() == Step.Base.DEFORMED;
        Configuration from = deformed ? changingState().withFinite(true) : changingState();
        Elements changing = changing();
        double share = deformed || system.model().nonlinear(step)
                ? 1e-7
                        / Math.max(
                                Vectors.largest(PathMeasures.turnAndStretch(assembler.elements(), base, motion)), 1e-7)
                : 1;
        Configuration loaded = system.heated(from.displaced(Vectors.plus(base.displacement(), share, motion)), share);
        FollowerStiffness following =
                FollowerStiffness.of(system.model(), step, base.displacement()).ifConservative(reduction);
        SymmetricMatrix softening = sum(
                element -> {
                    Element made = changing.get(element);
                    DMatrixRMaj difference = made.stressStiffness(loaded);
                    return CommonOps_DDRM.add(
                            -1 / share, difference, 1 / share, made.stressStiffness(from), difference);
                },
                sum -> subtractLoadStiffness(sum, following));
        List<Lanczos.Pair> pairs = ModeSearch.lowest(
                tally,
                stiffness.matrix(),
                start.factor(),
                softening,
                Objects.requireNonNull(step.procedure().modes()).count());
        return report(
                results,
                pairs.stream().mapToDouble(Lanczos.Pair::value).toArray(),
                pairs.stream()
                        .map(pair -> reduction.expand(pair.vector()))
                        .map(mode -> Vectors.scaled(1 / Vectors.largest(PathMeasures.translations(mode)), mode))
                        .toList(),
                0,
                followerShare(pairs, following),
                "no multiple of this load buckles the structure; its reverse may");
    }

    /** The largest share by which following loads change the factor that a mode would have without them. */
    private double followerShare(List<Lanczos.Pair> pairs, FollowerStiffness following) {
        List<double[]> modes =
                pairs.stream().map(pair -> reduction.expand(pair.vector())).toList();
        double[] ofPreloads = preloads.works(modes);
        double[] ofLoads = following.works(modes);
        double largest = 0;
        for (int i = 0; i < pairs.size(); i++) {
            double[] vector = pairs.get(i).vector();
            largest = Math.max(
                    largest,
                    Math.abs(ofPreloads[i] + pairs.get(i).value() * ofLoads[i])
                            / Vectors.dot(vector, stiffness.matrix().times(vector)));
        }
        return largest;
    }

    private void subtractLoadStiffness(Stiffness softening, FollowerStiffness following) {
        BiConsumer<int[], DMatrixRMaj> subtract = (freedoms, matrix) -> {
            CommonOps_DDRM.changeSign(matrix);
            softening.addUnsymmetric(freedoms, matrix);
        };
        following.addTo(subtract);
        system.loads().axialVariation(step.timing().period(), subtract);
    }

    private Optional<Stop> report(
            Results results, double[] values, List<double[]> shapes, int skipped, double followerShare, String ifNone) {
        if (values.length == 0) {
            return Optional.of(new Stop(step, ifNone));
        }
        Configuration rest = Configuration.initial(system.model());
        List<Solution> solutions = new ArrayList<>();
        // A mode's stress is that of the linear material, whatever its arbitrary size.
        Elements linear = elastic();
        double[][] forces = new double[shapes.size()][rest.displacement().length];
        new Assembler(linear)
                .forEach(
                        element -> linear.get(element)
                                .respond(rest, Tangent.CONSISTENT)
                                .tangent(),
                        (element, matrix) -> {
                            int[] freedoms = Elements.freedoms(system.model(), element);
                            for (int mode = 0; mode < forces.length; mode++) {
                                Dense.scatter(
                                        forces[mode],
                                        freedoms,
                                        Dense.times(matrix, Dense.gather(shapes.get(mode), freedoms)));
                            }
                        });
        for (double[] shape : shapes) {
            Configuration displaced = rest.displaced(shape);
            solutions.add(new Solution(
                    linear,
                    step,
                    solutions.size() + 1,
                    step.timing().period(),
                    true,
                    displaced,
                    forces[solutions.size()],
                    rest.displacement(),
                    Solution.Extras.NONE));
        }
        results.modes(new Modes(step, values, solutions, skipped, followerShare));
        return Optional.empty();
    }
}

package org.femadvisor.fem.procedure;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.femadvisor.fem.algebra.Lanczos;
import org.femadvisor.fem.algebra.SymmetricMatrix;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.assembly.AppliedLoads;
import org.femadvisor.fem.assembly.Elements;
import org.femadvisor.fem.assembly.FollowerStiffness;
import org.femadvisor.fem.assembly.Stiffness;
import org.femadvisor.fem.element.Element;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.model.Procedure;
import org.femadvisor.fem.model.Step;
import org.femadvisor.fem.solver.EdgeMotion;
import org.femadvisor.fem.solver.Equations;
import org.femadvisor.fem.solver.Iterate;
import org.femadvisor.fem.solver.ModeSearch;
import org.femadvisor.fem.solver.Obstacles;
import org.femadvisor.fem.solver.Stop;
import org.femadvisor.fem.space.Configuration;
import org.femadvisor.fem.space.Field;

/** Linear buckling factors and their modes. Pivot counts prove that none is skipped. */
final class Buckling implements StepProcedure {
    /** Only so much of the motion is taken, which keeps a nonlinear material on its tangent. */
    private static final double SMALL_STRAIN = 1e-7;

    @Override
    public boolean solves(Model model, Step step) {
        return step.procedure().kind() == Procedure.Kind.BUCKLE;
    }

    @Override
    public Optional<Stop> run(StepContext context) {
        Step step = context.step();
        BaseState base = new BaseState(context, FollowerStiffness::ifConservative);
        Equations equations = base.equations();
        Iterate start = equations.startWith(base.state(), base.stiffness());
        Optional<Stop> obstacle =
                Obstacles.atStart(equations, start).or(() -> Obstacles.singularUnderLoads(equations, start));
        if (obstacle.isPresent()) {
            return obstacle;
        }
        if (start.factor().negativePivots() > 0) {
            return Optional.of(new Stop(step, "the structure is already unstable under its preload"));
        }
        FollowerStiffness following = FollowerStiffness.of(
                        equations.space(), step, base.state().displacement())
                .ifConservative(equations.reduction());
        SymmetricMatrix softening = softening(base, equations.rate(start, start, 1), following);
        int count = Objects.requireNonNull(step.procedure().modes()).count();
        List<Lanczos.Pair> pairs =
                ModeSearch.lowest(context.statistics(), base.stiffness().matrix(), start.factor(), softening, count);
        if (pairs.isEmpty()) {
            return Optional.of(new Stop(step, "no multiple of this load buckles the structure; its reverse may"));
        }
        List<double[]> modes = pairs.stream()
                .map(pair -> equations.reduction().expand(pair.vector()))
                .toList();
        List<double[]> shapes = modes.stream()
                .map(mode -> Vectors.scaled(
                        1 / Vectors.largest(equations.space().motion().only(Field.DISPLACEMENT, mode)), mode))
                .toList();
        double[] factors = pairs.stream().mapToDouble(Lanczos.Pair::value).toArray();
        context.results()
                .modes(new Modes(
                        step, factors, base.solutions(shapes), 0, followerShare(base, following, pairs, modes)));
        return Optional.empty();
    }

    /** The stiffness that the step's loads take away: through the stress of the motion that they cause, and by following it. */
    private static SymmetricMatrix softening(BaseState base, double[] motion, FollowerStiffness following) {
        Equations equations = base.equations();
        Step step = equations.step();
        // The stiffness of a deformed base has turned with it, so the strain of the motion must be taken there too.
        boolean deformed = step.base() == Step.Base.DEFORMED;
        Configuration from = deformed ? base.changingState().withFinite(true) : base.changingState();
        double share = deformed || equations.model().nonlinear(step)
                ? SMALL_STRAIN
                        / Math.max(
                                EdgeMotion.of(equations.elements(), base.state(), motion)
                                        .largest(),
                                SMALL_STRAIN)
                : 1;
        Configuration loaded =
                equations.heated(from.displaced(Vectors.plus(base.state().displacement(), share, motion)), share);
        Elements changing = base.changing();
        Stiffness softening = base.sum(element -> {
            Element made = changing.get(element);
            DMatrixRMaj difference = made.stressStiffness(loaded);
            return CommonOps_DDRM.add(-1 / share, difference, 1 / share, made.stressStiffness(from), difference);
        });
        BiConsumer<int[], DMatrixRMaj> subtract = (freedoms, matrix) -> {
            CommonOps_DDRM.changeSign(matrix);
            softening.addUnsymmetric(freedoms, matrix);
        };
        following.addTo(subtract);
        new AppliedLoads(equations.space(), step).axialVariation(subtract);
        return softening.matrix();
    }

    /** The largest share by which following loads change the factor that a mode would have without them. */
    private static double followerShare(
            BaseState base, FollowerStiffness following, List<Lanczos.Pair> pairs, List<double[]> modes) {
        double[] ofPreloads = base.preloads().works(modes);
        double[] ofLoads = following.works(modes);
        double largest = 0;
        for (int i = 0; i < pairs.size(); i++) {
            double[] vector = pairs.get(i).vector();
            double elastic = Vectors.dot(vector, base.stiffness().matrix().times(vector));
            largest = Math.max(largest, Math.abs(ofPreloads[i] + pairs.get(i).value() * ofLoads[i]) / elastic);
        }
        return largest;
    }
}

package org.femadvisor.advisor.probe;

import com.carrotsearch.hppc.IntHashSet;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.femadvisor.advisor.fact.Comparison;
import org.femadvisor.advisor.fact.ProbeRequest;
import org.femadvisor.fem.mesh.Adjacency;
import org.femadvisor.fem.mesh.Shape;
import org.femadvisor.fem.model.Load;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.solver.Solution;

/** Halves the whole mesh. It compares the root mean square of the displacements, which a point load's own dimple hardly changes. */
final class RefinementProbe implements Probe {
    private final Baseline baseline;

    RefinementProbe(Baseline baseline) {
        this.baseline = baseline;
    }

    @Override
    public Optional<String> obstacle(ProbeRequest request) {
        if (baseline.linearState() == null) {
            return baseline.lackOfLinearStep();
        }
        Model model = solution().model();
        boolean continuum = Arrays.stream(solution().elements().active())
                .allMatch(element -> model.mesh().family(element).continuum());
        if (continuum && model.constraints().isEmpty()) {
            return Optional.empty();
        }
        return Optional.of("only meshes of continuum elements without constraints are refined");
    }

    @Override
    public double work(ProbeRequest request) {
        Shape shape = solution()
                .model()
                .mesh()
                .type(solution().elements().active()[0])
                .shape();
        return baseline.work() * Math.pow(shape.quadratic() ? 3 : 7, shape.dimension());
    }

    @Override
    public Optional<Comparison> run(ProbeRequest request) {
        Solution solution = solution();
        Model model = solution.model();
        int[] elements = solution.elements().active();
        Patch patch = new Patch(solution, new Adjacency(model.mesh()), elements, true);
        IntHashSet loaded = IntHashSet.from(solution.step().loads(Load.Force.class).stream()
                .mapToInt(Load.Force::node)
                .toArray());
        int[] nodes = Arrays.stream(model.mesh().nodesOf(elements))
                .filter(node -> !loaded.contains(node))
                .toArray();
        double coarse = meanMotion(solution, Arrays.stream(nodes));
        return patch.solve()
                .map(fine -> meanMotion(fine, Arrays.stream(nodes).map(patch::heir)))
                .filter(fine -> fine > 0)
                .map(fine -> new Comparison(
                        request.id(),
                        request.subject(),
                        "mean deflection",
                        "with elements of half the size",
                        coarse,
                        fine,
                        coarse < fine));
    }

    private Solution solution() {
        return baseline.requireLinearState().solution();
    }

    private static double meanMotion(Solution solution, IntStream nodes) {
        return Math.sqrt(nodes.mapToDouble(node ->
                        Math.pow(solution.configuration().translation(node).norm(), 2))
                .average()
                .orElse(0));
    }
}

package org.femadvisor.advisor.probe;

import com.carrotsearch.hppc.IntHashSet;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.femadvisor.advisor.fact.PeakStudy;
import org.femadvisor.advisor.fact.ProbeRequest;
import org.femadvisor.advisor.fact.Words;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.mesh.Adjacency;
import org.femadvisor.fem.mesh.Face;
import org.femadvisor.fem.mesh.Family;
import org.femadvisor.fem.mesh.Mesh;
import org.femadvisor.fem.mesh.Quadrature;
import org.femadvisor.fem.model.Load;
import org.femadvisor.fem.model.Place;
import org.femadvisor.fem.post.Snapshot;
import org.femadvisor.fem.solver.Solution;

/** Halves the mesh around the peak stress again and again. A true peak settles; a singular one grows by a steady factor. */
final class PeakProbe implements Probe {

    private final Baseline baseline;
    private final int[] continuum;
    private final boolean solid;

    PeakProbe(Baseline baseline) {
        this.baseline = baseline;
        Mesh mesh = baseline.model().mesh();
        continuum = Arrays.stream(baseline.elements().active())
                .filter(element -> mesh.family(element).continuum())
                .toArray();
        solid = Arrays.stream(continuum).anyMatch(element -> mesh.family(element) == Family.SOLID);
    }

    @Override
    public Optional<String> obstacle(ProbeRequest request) {
        return baseline.lackOfLinearStep();
    }

    private static int peak(Snapshot snapshot, IntStream nodes) {
        return nodes.boxed()
                .max(Comparator.comparingDouble(snapshot.nodal()::vonMises))
                .orElse(-1);
    }

    /** A rough count of operations; the patches are of a bounded size. */
    @Override
    public double work(ProbeRequest request) {
        return solid ? 3e10 : 2e9;
    }

    @Override
    public Optional<PeakStudy> run(ProbeRequest request) {
        Snapshot snapshot = baseline.requireLinearState();
        Mesh mesh = snapshot.solution().model().mesh();
        int start = peak(snapshot, Arrays.stream(mesh.nodesOf(continuum)));
        if (start < 0) {
            return Optional.empty();
        }
        int halvings = solid ? 3 : 4;
        double[] peaks = new double[halvings + 1];
        peaks[0] = snapshot.nodal().vonMises(start);
        Snapshot now = snapshot;
        int node = start;
        Adjacency adjacency = new Adjacency(mesh);
        Place place = mesh.place(adjacency.elementsAt(start)[0]);
        for (int level = 1; level <= halvings; level++) {
            Mesh coarse = now.solution().model().mesh();
            Patch patch = new Patch(now.solution(), adjacency, around(now.solution(), adjacency, node), false);
            Optional<Solution> solution = patch.isCut(patch.heir(node)) ? Optional.empty() : patch.solve();
            if (solution.isEmpty()) {
                return Optional.empty();
            }
            Vec3 centre = coarse.position(node);
            double reach = Arrays.stream(adjacency.elementsAt(node))
                            .mapToDouble(element -> coarse.radius(coarse.nodes(element)))
                            .max()
                            .orElse(0)
                    * (level == 1 ? 2 : 1.2);
            now = new Snapshot(solution.get());
            Mesh fine = solution.get().model().mesh();
            Adjacency finer = new Adjacency(fine);
            // Next to the cut the stress feels the imposed displacements.
            IntPredicate clear = other ->
                    Arrays.stream(fine.nodesOf(finer.elementsAt(other))).noneMatch(patch::isCut);
            int heir = patch.heir(node);
            node = peak(
                    now,
                    IntStream.range(0, fine.nodeCount())
                            .filter(other -> other == heir
                                    || (fine.position(other).minus(centre).norm() <= reach && clear.test(other))));
            peaks[level] = now.nodal().vonMises(node);
            adjacency = finer;
        }
        double growth = peaks[halvings] - peaks[halvings - 1];
        double settling = Math.abs(growth / (peaks[halvings - 1] - peaks[halvings - 2]));
        Solution finest = now.solution();
        double turn = turn(finest.model().mesh(), adjacency, node);
        double size = mesh.radius(mesh.nodesOf(snapshot.solution().elements().active()));
        String where = "node " + mesh.nodeLabels().name(start) + " at " + Words.vector(mesh.position(start), size);
        double exponent = Math.log(peaks[halvings] / peaks[halvings - 1]) / Math.log(2);
        // The further growths are summed as a geometric series.
        double converged = peaks[halvings]
                + (settling < baseline.limits().value("extrapolated-peak") ? growth * settling / (1 - settling) : 0);
        return Optional.of(new PeakStudy(
                place,
                snapshot.solution().step().number(),
                where,
                feature(finest, adjacency, node, turn),
                turn,
                peaks[0],
                peaks[halvings],
                halvings,
                exponent,
                settling,
                converged));
    }

    /** At least two rings of elements around a node, and more while the patch stays small. */
    private int[] around(Solution solution, Adjacency adjacency, int node) {
        Mesh own = solution.model().mesh();
        int[] members = {};
        int[] nodes = {node};
        for (int ring = 0; ring < 12; ring++) {
            int[] next = Arrays.stream(nodes)
                    .flatMap(other -> Arrays.stream(adjacency.elementsAt(other)))
                    .filter(element -> own.family(element).continuum()
                            && solution.elements().stiff(element))
                    .distinct()
                    .sorted()
                    .toArray();
            if (ring >= 2 && next.length > (solid ? 30 : 150)) {
                break;
            }
            members = next;
            nodes = own.nodesOf(members);
        }
        return members;
    }

    /** The greatest angle by which the skin turns inwards within the elements at a node. */
    private static double turn(Mesh mesh, Adjacency adjacency, int node) {
        List<Face> faces = adjacency.skin(Arrays.stream(mesh.nodesOf(adjacency.elementsAt(node)))
                .flatMap(other -> Arrays.stream(adjacency.elementsAt(other)))
                .distinct()
                .toArray());
        double turn = 0;
        for (Face first : faces) {
            for (Face second : faces) {
                IntHashSet corners = IntHashSet.from(mesh.nodes(first));
                Vec3 a = Quadrature.of(mesh.shape(first), 1)
                        .get(0)
                        .normal(mesh.coordinates(mesh.nodes(first)))
                        .unit();
                Vec3 b = Quadrature.of(mesh.shape(second), 1)
                        .get(0)
                        .normal(mesh.coordinates(mesh.nodes(second)))
                        .unit();
                Vec3 across = mesh.centre(mesh.nodes(second)).minus(mesh.centre(mesh.nodes(first)));
                // The normals point inwards, so the other face lies behind this one at an inner corner.
                if (across.dot(a) <= 1e-9 * mesh.radius(mesh.nodes(first))
                        && Arrays.stream(mesh.nodes(second)).anyMatch(corners::contains)) {
                    turn = Math.max(turn, Math.toDegrees(Math.acos(Math.max(-1, Math.min(1, a.dot(b))))));
                }
            }
        }
        return turn;
    }

    private String feature(Solution solution, Adjacency adjacency, int node, double turn) {
        IntHashSet near = IntHashSet.from(solution.model().mesh().nodesOf(adjacency.elementsAt(node)));
        if (solution.step().loads(Load.Force.class).stream().anyMatch(force -> near.contains(force.node()))) {
            return "point load";
        }
        if (turn > baseline.limits().value("named-corner-angle")) {
            return "corner";
        }
        if (solution.step().loads(Load.Support.class).stream().anyMatch(support -> near.contains(support.node()))) {
            return "support";
        }
        return Arrays.stream(adjacency.elementsAt(node))
                                .map(element -> solution.model().sectionOf()[element])
                                .distinct()
                                .count()
                        > 1
                ? "interface"
                : "surface";
    }
}

package org.femadvisor.advisor.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.femadvisor.advisor.fact.Words;
import org.femadvisor.fem.mesh.Mesh;
import org.femadvisor.fem.post.Snapshot;
import org.femadvisor.fem.procedure.Modes;
import org.femadvisor.fem.solver.Solution;
import org.jspecify.annotations.Nullable;

/** The largest results of a run, in words. */
final class PeakResults {
    private PeakResults() {}

    static List<String> of(@Nullable Snapshot state, @Nullable Modes modes) {
        List<String> peaks = new ArrayList<>();
        if (state != null) {
            peaks.addAll(of(state));
        }
        if (modes != null) {
            peaks.add((modes.buckling() ? "buckling factors " : "frequencies, in cycles per time, ")
                    + IntStream.range(0, Math.min(8, modes.values().length))
                            .mapToObj(mode -> Words.digits(modes.figure(mode), 5))
                            .collect(Collectors.joining(", "))
                    + (modes.values().length > 8 ? ", ..." : ""));
        }
        return peaks;
    }

    private static List<String> of(Snapshot state) {
        Solution solution = state.solution();
        Mesh mesh = solution.model().mesh();
        int[] nodes = mesh.nodesOf(IntStream.range(0, mesh.elementCount()).toArray());
        List<String> peaks = new ArrayList<>();
        String when = solution.step().procedure().timed() ? "at the end, " : "";
        if (solution.step().procedure().mechanical()) {
            peaks.add(peak(
                    when + "largest displacement",
                    Words.unit("length"),
                    mesh,
                    nodes,
                    node -> solution.configuration().translation(node).norm()));
            peaks.add(peak(
                    when + "largest von Mises stress", Words.unit("stress"), mesh, nodes, state.nodal()::vonMises));
        }
        if (solution.extras().pressure().length > 0) {
            peaks.add(peak(
                    when + "largest contact pressure",
                    Words.unit("stress"),
                    mesh,
                    nodes,
                    node -> solution.extras().pressure()[node]));
        }
        if (solution.step().procedure().thermal()) {
            peaks.add(peak(
                    when + "highest temperature",
                    "",
                    mesh,
                    nodes,
                    node -> solution.configuration().temperature()[node]));
        }
        return peaks;
    }

    private static String peak(String name, String unit, Mesh mesh, int[] nodes, IntToDoubleFunction field) {
        int node = Arrays.stream(nodes)
                .reduce((best, other) -> field.applyAsDouble(other) > field.applyAsDouble(best) ? other : best)
                .orElse(0);
        return name + " " + Words.digits(field.applyAsDouble(node), 4) + unit + " at node "
                + mesh.nodeLabels().name(node);
    }
}

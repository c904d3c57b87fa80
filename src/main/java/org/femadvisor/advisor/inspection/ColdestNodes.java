package org.femadvisor.advisor.inspection;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.femadvisor.advisor.fact.ColdestNode;
import org.femadvisor.fem.algebra.Dense;
import org.femadvisor.fem.assembly.Conduction;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.model.Step;
import org.femadvisor.fem.solver.Solution;

/** Follows a solve, and keeps the lowest temperature of each step that conducts heat. */
public final class ColdestNodes {
    private final Model model;

    /** Those of the conductors; none unless the deck states absolute zero. */
    private final int[] nodes;

    private final Map<Integer, ColdestNode> byStep = new TreeMap<>();

    public ColdestNodes(Model model) {
        this.model = model;
        nodes = Double.isNaN(model.physics().absoluteZero())
                ? new int[0]
                : model.mesh().nodesOf(Conduction.conductors(model));
    }

    public void pass(Solution solution) {
        Step step = solution.step();
        if (nodes.length == 0 || !step.procedure().thermal()) {
            return;
        }
        double[] temperature = solution.configuration().temperature();
        int node = Arrays.stream(nodes)
                .boxed()
                .min(Comparator.comparingDouble(each -> temperature[each]))
                .orElseThrow();
        ColdestNode coldest = new ColdestNode(
                step.place(),
                step.number(),
                model.mesh().nodeLabels().name(node),
                temperature[node],
                ResultFacts.range(Dense.gather(temperature, nodes)),
                model.physics().absoluteZero());
        byStep.merge(
                step.number(),
                coldest,
                (earlier, later) -> later.temperature() < earlier.temperature() ? later : earlier);
    }

    public List<ColdestNode> facts() {
        return List.copyOf(byStep.values());
    }
}

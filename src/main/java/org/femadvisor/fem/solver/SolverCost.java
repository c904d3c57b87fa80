package org.femadvisor.fem.solver;

import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.femadvisor.fem.algebra.TooLarge;
import org.femadvisor.fem.analysis.Event;
import org.femadvisor.fem.assembly.Elements;
import org.femadvisor.fem.material.law.MaterialModel;
import org.femadvisor.fem.mesh.Family;
import org.femadvisor.fem.mesh.Mesh;
import org.femadvisor.fem.model.Model;

/** Predicts what the equations of a linear step will cost each solver, from the mesh alone. */
public final class SolverCost {
    /** What multigrid takes for each coupling of two freedoms in an element, in operations of a factorisation. */
    private static final double ITERATIVE_WORK = 5000;

    /** The memory that the whole run then takes for each. */
    static final double BYTES = 28;

    /** What the program and the rules take, whatever the model. */
    static final double BASE = 1e8;

    private SolverCost() {}

    public static Event.Sized of(Equations equations, boolean stalled) {
        Elements elements = equations.elements();
        Model model = elements.model();
        Mesh mesh = model.mesh();
        int[] solids = Arrays.stream(elements.active())
                .filter(element -> mesh.family(element) == Family.SOLID)
                .toArray();
        int unknowns = equations.reduction().size();
        boolean solid = solids.length > 0 && solids.length == elements.active().length;
        if (!solid) {
            return new Event.Sized(
                    equations.step().number(), unknowns, false, 0, 0, 0, TooLarge.available(), 0, 0, 0, stalled);
        }
        // Nested dissection of a cube whose middle plane has s unknowns takes 6 s^3 operations and 10 s^2 entries.
        double cut = 3.0
                * IntStream.range(0, 3)
                        .parallel()
                        .map(axis -> cut(mesh, solids, axis))
                        .min()
                        .orElse(0);
        double cubes = Math.max(1, unknowns / (cut * Math.sqrt(cut / 3)));
        double couplings = Arrays.stream(solids)
                        .mapToDouble(
                                element -> Math.pow(3.0 * mesh.type(element).nodeCount(), 2))
                        .sum()
                / 2;
        double volume = Arrays.stream(solids)
                .parallel()
                .mapToDouble(model::volume)
                .sorted()
                .sum();
        List<MaterialModel> materials =
                Arrays.stream(solids).mapToObj(elements::material).distinct().toList();
        DoubleSummaryStatistics moduli =
                materials.stream().mapToDouble(MaterialModel::modulus).summaryStatistics();
        double diameter = 2 * mesh.radius(mesh.nodesOf(solids));
        return new Event.Sized(
                equations.step().number(),
                unknowns,
                true,
                6 * Math.pow(cut, 3) * cubes,
                ITERATIVE_WORK * couplings,
                12 * 10 * cut * cut * cubes + BYTES * couplings / 2,
                TooLarge.available(),
                diameter / Math.cbrt(volume),
                materials.stream()
                        .mapToDouble(material -> material.bulkModulus() / material.modulus())
                        .max()
                        .orElse(0),
                moduli.getMax() / moduli.getMin(),
                stalled);
    }

    /** The nodes that the elements on both sides of the median plane share. */
    private static int cut(Mesh mesh, int[] elements, int axis) {
        double[] places = Arrays.stream(elements)
                .mapToDouble(element -> mesh.centre(mesh.nodes(element)).get(axis))
                .toArray();
        double median = Arrays.stream(places).sorted().toArray()[places.length / 2];
        BitSet[] sides = {new BitSet(), new BitSet()};
        for (int k = 0; k < elements.length; k++) {
            for (int node : mesh.nodes(elements[k])) {
                sides[places[k] < median ? 0 : 1].set(node);
            }
        }
        sides[0].and(sides[1]);
        return sides[0].isEmpty() ? mesh.nodeCount() : sides[0].cardinality();
    }
}

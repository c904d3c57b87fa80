package org.femadvisor.format.result;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.post.NodalFields;
import org.femadvisor.fem.solver.Solution;
import org.femadvisor.fem.space.Configuration;

/**
 * One nodal result as the field files carry it.
 *
 * @param values the components of each node in turn; tensors in the order xx, yy, zz, xy, yz, zx
 */
record Field(String frdName, String name, List<String> components, double[] values) {
    private static final int[] TENSOR_ORDER = {0, 1, 2, 3, 5, 4};

    static List<Field> of(Solution solution, NodalFields fields, double[] reactions) {
        Configuration state = solution.configuration();
        List<Field> all = new ArrayList<>(List.of(
                new Field("DISP", "displacement", List.of("D1", "D2", "D3"), pick(state.displacement(), 0, 1, 2)),
                new Field(
                        "STRESS",
                        "stress",
                        List.of("SXX", "SYY", "SZZ", "SXY", "SYZ", "SZX"),
                        pick(fields.stress(), TENSOR_ORDER)),
                new Field(
                        "TOSTRAIN",
                        "strain",
                        List.of("EXX", "EYY", "EZZ", "EXY", "EYZ", "EZX"),
                        pick(fields.strain(), TENSOR_ORDER)),
                new Field("FORC", "force", List.of("F1", "F2", "F3"), pick(reactions, 0, 1, 2)),
                new Field(
                        "",
                        "von Mises",
                        List.of(""),
                        IntStream.range(0, state.temperature().length)
                                .mapToDouble(fields::vonMises)
                                .toArray())));
        if (Vectors.largest(state.temperature()) > 0) {
            all.add(new Field("NDTEMP", "temperature", List.of("T"), state.temperature()));
        }
        if (solution.model().sections().stream()
                .anyMatch(section ->
                        section.material() != null && section.material().plasticity() != null)) {
            all.add(new Field("PE", "plastic strain", List.of("PE"), fields.plasticStrain()));
        }
        Solution.Extras extras = solution.extras();
        if (extras.velocity().length > 0) {
            all.add(new Field("VELO", "velocity", List.of("V1", "V2", "V3"), pick(extras.velocity(), 0, 1, 2)));
        }
        if (extras.pressure().length > 0) {
            all.add(new Field("CONTACT", "contact pressure", List.of("CPRESS"), extras.pressure()));
        }
        if (extras.heatFlow().length > 0) {
            all.add(new Field("RFL", "heat flow", List.of("RFL"), extras.heatFlow()));
        }
        return all;
    }

    /** Some of the six numbers that each node has. */
    private static double[] pick(double[] values, int... offsets) {
        double[] picked = new double[values.length / 6 * offsets.length];
        Arrays.setAll(picked, i -> values[i / offsets.length * 6 + offsets[i % offsets.length]]);
        return picked;
    }
}

package org.femadvisor.fem.space;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.femadvisor.AxialBar;
import org.femadvisor.Decks;
import org.femadvisor.Grid;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.mesh.Mesh;
import org.femadvisor.fem.solver.Solution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Two equal bars in a row, with 0 and 100 at the far ends. However they are joined, the joint is at 50. */
class ThermalRelationsTest {
    private static final Grid SECOND =
            new Grid("C3D8", new int[] {1, 1, 1}, p -> new Vec3(10 + 10 * p.x(), p.y(), 2 * p.z()), false, 100);

    static Stream<String> joints() {
        List<Integer> own = AxialBar.GRID.nodes(p -> p.x() == 1);
        String equations = SECOND.nodes(p -> p.x() == 0).stream()
                .map(node -> "*EQUATION\n2\n" + node + ", 11, 1., " + twin(node, own) + ", 11, -1.\n")
                .collect(Collectors.joining());
        return Stream.of("*TIE, NAME=GLUE\nBX0, X1\n", equations);
    }

    private static int twin(int node, List<Integer> candidates) {
        return candidates.stream()
                .filter(other -> AxialBar.GRID
                                .positions()
                                .get(other)
                                .minus(SECOND.positions().get(node))
                                .norm()
                        < 1e-9)
                .findFirst()
                .orElseThrow();
    }

    @ParameterizedTest
    @MethodSource("joints")
    void aJointPassesOnTheHeat(String joint) {
        Solution solution = Decks.solve(AxialBar.GRID.withSides() + SECOND.withSides("B") + AxialBar.MATERIAL
                + Decks.SECTION + joint + "*INITIAL CONDITIONS, TYPE=TEMPERATURE\nALL, 0\nBALL, 0\n"
                + AxialBar.conduction("*BOUNDARY\nX0, 11, 11, 0\nBX1, 11, 11, 100\n"));
        Mesh mesh = solution.model().mesh();
        for (int node = 0; node < mesh.nodeCount(); node++) {
            assertThat(solution.configuration().temperature()[node])
                    .isCloseTo(5 * mesh.position(node).x(), within(1e-9));
        }
    }
}

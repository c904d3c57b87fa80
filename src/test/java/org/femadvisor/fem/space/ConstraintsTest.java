package org.femadvisor.fem.space;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.femadvisor.AxialBar;
import org.femadvisor.Decks;
import org.femadvisor.fem.algebra.Dense;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.model.Model;
import org.junit.jupiter.api.Test;

class ConstraintsTest {
    /** Node 2 is pulled to 4 over a step of length 2, and node 3 moves half as far. Nodes 6 and 7 are free along the bar. */
    private final Model model = Decks.model(AxialBar.of(AxialBar.MATERIAL)
            + "*EQUATION\n2\n3, 1, 2., 2, 1, -1.\n*STEP\n*STATIC\n1., 2.\n*BOUNDARY\n2, 1, 1, 4.\n*END STEP\n");

    private final Space space = Space.of(model);
    private final Configuration rest = Configuration.initial(space);
    private final Constraints constraints =
            Constraints.onMotion(space, model.steps().get(0), rest, Arrays.stream(space.freedoms(0)));
    private final Reduction reduction = constraints.reduction();

    private int alongBar(int label) {
        return Model.freedom(model.mesh().nodeLabels().find("", label), 0);
    }

    @Test
    void whatIsNeitherHeldNorDependentIsAnUnknown() {
        assertThat(IntStream.range(0, reduction.size()).map(reduction::freedomOf))
                .containsExactly(alongBar(6), alongBar(7));
    }

    @Test
    void theImposedMotionClosesEveryGap() {
        double[] motion = constraints.imposed(reduction, rest.displacement(), 0.5);
        assertThat(motion[alongBar(2)]).isCloseTo(2, within(1e-12));
        assertThat(motion[alongBar(3)]).isCloseTo(1, within(1e-12));
        assertThat(Vectors.largest(constraints.gaps(reduction, motion, 0.5))).isLessThan(1e-12);
        assertThat(constraints.missed(reduction, rest.displacement(), 1, motion))
                .containsExactly(motion, within(1e-12));
    }

    @Test
    void anAdmissibleVelocityKeepsThatOfTheUnknownsAndFollowsTheSupports() {
        double[] given = new double[rest.displacement().length];
        Arrays.fill(given, 7);
        double[] velocity = constraints.admissible(reduction, rest.displacement(), given);
        assertThat(Dense.gather(
                        velocity, IntStream.of(1, 2, 3, 6).map(this::alongBar).toArray()))
                .containsExactly(new double[] {0, 2, 1, 7}, within(1e-8));
    }
}

package org.femadvisor.fem.space;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.femadvisor.AxialBar;
import org.femadvisor.Decks;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.model.Model;
import org.junit.jupiter.api.Test;

class DofMapTest {
    private final DofMap dofs = new DofMap(5, Field.DISPLACEMENT, Field.ROTATION, Field.TEMPERATURE);

    @Test
    void eachFreedomHasOneNumberThatLeadsBackToIt() {
        assertThat(dofs.size()).isEqualTo(35);
        assertThat(IntStream.range(0, dofs.size()))
                .allMatch(freedom ->
                        dofs.at(dofs.function(freedom), dofs.field(freedom), dofs.component(freedom)) == freedom);
        assertThat(dofs.of(new int[] {4, 0}, Field.ROTATION)).containsExactly(31, 32, 33, 3, 4, 5);
    }

    @Test
    void theFieldsOfAVectorSumToIt() {
        double[] vector = new SplittableRandom(1).doubles(dofs.size()).toArray();
        double[] sum = new double[vector.length];
        Arrays.stream(Field.values()).forEach(field -> Vectors.add(sum, 1, dofs.only(field, vector)));
        assertThat(sum).isEqualTo(vector);
        assertThat(Arrays.stream(dofs.only(Field.TEMPERATURE, vector)).filter(value -> value != 0))
                .hasSize(5);
    }

    @Test
    void aSpaceKeepsTheNumbersThatTheModelGivesToTheFreedomsOfNodes() {
        DofMap motion = Space.of(Decks.model(AxialBar.of(AxialBar.MATERIAL) + Decks.step(AxialBar.pull(1))))
                .motion();
        assertThat(motion.at(7, Field.DISPLACEMENT, 2)).isEqualTo(Model.freedom(7, 2));
        assertThat(motion.at(7, Field.ROTATION, 0)).isEqualTo(Model.freedom(7, 3));
    }
}

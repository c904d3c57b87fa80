package org.femadvisor.format.inp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.femadvisor.format.inp.SmallDecks.CUBE;
import static org.femadvisor.format.inp.SmallDecks.read;

import java.util.List;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.format.inp.dialect.Dialect;
import org.junit.jupiter.api.Test;

class CardIndexTest {
    @Test
    void aCardOfAPartHasOneUseForEachInstance() {
        String instances =
                "*INSTANCE, NAME=A, PART=P\n*END INSTANCE\n*INSTANCE, NAME=B, PART=P\n5, 0, 0\n0, 0, 0, 0, 0, 1, 90\n*END INSTANCE\n";
        List<CardIndex.Use> uses = read(Dialect.ABAQUS, "*PART, NAME=P\n" + CUBE + "*END PART\n" + instances)
                .cardIndex()
                .uses("ELEMENT");
        assertThat(uses).extracting(CardIndex.Use::prefix).containsExactly("A.", "B.");
        CardIndex.Use second = uses.get(1);
        assertThat(second.card()).isSameAs(uses.get(0).card());
        assertThat(second.value("TYPE")).isEqualTo("C3D8");
        assertThat(second.elements("e")).containsExactly(1);
        assertThat(second.nodes("2")).containsExactly(9);
        // The point (1, 0, 0) is shifted to (6, 0, 0) and then turned onto the y axis.
        assertThat(second.local(new Vec3(0, 6, 0)).toArray()).containsExactly(new double[] {1, 0, 0}, within(1e-14));
    }
}

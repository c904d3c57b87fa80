package org.femadvisor.fem.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.femadvisor.AxialBar;
import org.femadvisor.Decks;
import org.femadvisor.Grid;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.mesh.Face;
import org.femadvisor.format.inp.SmallDecks;
import org.junit.jupiter.api.Test;

class SetLoadTest {
    private static final String BRICKS =
            Grid.box("C3D8", new Vec3(1, 2, 1), 1, 2, 1).withSides() + AxialBar.MATERIAL + Decks.SECTION;

    private static String describe(SetLoad set) {
        return set.load().getClass().getSimpleName() + " on "
                + set.target().getClass().getSimpleName() + " " + set.target().name() + " "
                + set.members().count();
    }

    private static List<String> setLoads(String history, int step) {
        return Decks.model(BRICKS + history).steps().get(step).setLoads().stream()
                .map(SetLoadTest::describe)
                .toList();
    }

    @Test
    void aStepHoldsOneLoadForEachLine() {
        String cards =
                "*BOUNDARY\nX0, 1, 2\n1, 3\n*CLOAD\nY1, 3, 5\n*DSLOAD\nX1, P, 2\n*DLOAD\nBODY, GRAV, 9810, 0, 0, -1\n";
        assertThat(setLoads(Decks.step(cards), 0))
                .containsExactly(
                        "Support on Nodes X0 12",
                        "Support on Nodes  1",
                        "Force on Nodes Y1 4",
                        "OnFace on Faces X1 2",
                        "OnBody on Elements BODY 1");
    }

    @Test
    void heatActsOnNodesElementsAndFaces() {
        assertThat(setLoads(AxialBar.conduction("*CFLUX\nY0, 11, 1\n*DFLUX\nBODY, BF, 2\n*FILM\nBODY, F4, 20, 3\n"), 0))
                .containsExactlyInAnyOrder("Heat on Nodes Y0 4", "Heat on Elements BODY 2", "Heat on Faces BODY 2");
    }

    @Test
    void aLaterStepKeepsTheNameOfWhatIsLeftOfASet() {
        assertThat(setLoads(Decks.step("*CLOAD\nX1, 1, 5\n") + Decks.step("*CLOAD\n2, 1, 7\n"), 1))
                .containsExactly("Force on Nodes X1 5", "Force on Nodes  1");
    }

    @Test
    void aNumberInAnInstanceIsNoName() {
        String assembly = "*PART, NAME=P\n*NODE, NSET=ALL\n17, 0, 0, 0\n18, 1, 0, 0\n*END PART\n"
                + "*ASSEMBLY, NAME=A\n*INSTANCE, NAME=PART-1, PART=P\n*END INSTANCE\n*END ASSEMBLY\n";
        Model model = SmallDecks.abaqus(assembly + Decks.step("*CLOAD\nPART-1.17, 1, 5\nPART-1.ALL, 2, 5\n"));
        assertThat(model.steps().get(0).setLoads())
                .extracting(set -> set.target().name())
                .containsExactly("", "PART-1.ALL");
    }

    @Property(seed = "14", tries = 200)
    void gatheringLosesAndInventsNoLoad(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Load> loads = Stream.generate(() -> any(random)).limit(40).toList();
        List<SetLoad> sets = SetLoad.gather(loads, line -> "");
        assertThat(sets.stream().flatMap(SetLoad::members)).containsExactlyInAnyOrderElementsOf(loads);
        assertThat(sets.size()).isLessThanOrEqualTo(9 * 2 * 2);
    }

    private static Load any(SplittableRandom random) {
        Place place = new Place("deck", random.nextInt(2));
        Magnitude size = new Magnitude(0, random.nextInt(2), null);
        int member = random.nextInt(5);
        Face face = new Face(member, random.nextInt(-2, 4));
        List<Load> kinds = List.of(
                new Load.Support(place, member, 1, false, size),
                new Load.Support(place, member, 2, false, size),
                new Load.Force(place, member, 1, size),
                new Load.Temperature(place, member, size),
                new Load.OnFace(place, face, null, true, true, size),
                new Load.OnBeam(place, member, 1, false, size),
                new Load.Heat(place, Load.Way.POINT, member, null, size, size),
                new Load.Heat(place, Load.Way.BODY, member, null, size, size),
                new Load.Heat(place, Load.Way.FILM, member, face, size, size));
        return kinds.get(random.nextInt(kinds.size()));
    }
}

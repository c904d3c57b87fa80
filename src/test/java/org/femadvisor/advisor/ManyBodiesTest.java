package org.femadvisor.advisor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.femadvisor.RepeatedParts.cubes;
import static org.femadvisor.RepeatedParts.each;
import static org.femadvisor.RepeatedParts.held;
import static org.femadvisor.RepeatedParts.node;
import static org.femadvisor.RepeatedParts.tie;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.femadvisor.Decks;
import org.femadvisor.Grid;
import org.femadvisor.RepeatedParts;
import org.femadvisor.advisor.fact.ContactPair;
import org.femadvisor.advisor.fact.FreeMotion;
import org.femadvisor.advisor.fact.OpenSeat;
import org.femadvisor.advisor.fact.Touch;
import org.femadvisor.advisor.inspection.Inspection;
import org.femadvisor.fem.algebra.Vec3;
import org.junit.jupiter.api.Test;

/** Whether bodies are held and joined does not depend on how many there are. */
class ManyBodiesTest {
    private static final int LONG = 2000;
    private static final String CLAMP = "*BOUNDARY\n" + held(1, 1, 4, 5, 8);
    private static final String PULL = Decks.step("*CLOAD\n7, 1, 1\n");
    private static final String MADE = Decks.STEEL + Decks.SECTION;

    private static String chain(IntFunction<String> joint) {
        return cubes(LONG, 10, UnaryOperator.identity()) + MADE + each(LONG - 1, joint);
    }

    private static <T> List<T> facts(String deck, Class<T> kind) {
        return new Inspection(Decks.read(deck), Decks.LIMITS)
                .facts().stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    private static int bodies(List<FreeMotion> free) {
        return free.stream().mapToInt(FreeMotion::count).sum();
    }

    @Test
    void aLongTiedChainIsHeld() {
        assertThat(Decks.raised(Decks.check(chain(RepeatedParts::tie) + CLAMP + PULL)))
                .isEmpty();
    }

    @Test
    void aSkewChainIsHeldFromItsFarEnd() {
        String deck = cubes(LONG, 10, point -> point.rotated(new Vec3(0.3, 0.5, 0.7))) + MADE
                + each(LONG - 1, RepeatedParts::tie) + "*BOUNDARY\n" + held(LONG, 2, 3, 6, 7) + PULL;
        assertThat(facts(deck, FreeMotion.class)).isEmpty();
    }

    @Test
    void aFreeChainHasAllSixMotions() {
        List<FreeMotion> free = facts(chain(RepeatedParts::tie) + PULL, FreeMotion.class);
        assertThat(bodies(free)).isEqualTo(LONG);
        assertThat(free).extracting(FreeMotion::freedoms).containsOnly(6);
    }

    @Test
    void aChainOnAHingeCanOnlyTurnAboutIt() {
        List<FreeMotion> free =
                facts(chain(RepeatedParts::tie) + "*BOUNDARY\n" + held(1, 1, 4) + PULL, FreeMotion.class);
        assertThat(bodies(free)).isEqualTo(LONG);
        assertThat(free.get(0).motions()).containsExactly("turn about the line through (0, 5, 0) along y");
    }

    @Test
    void aMissingTieFreesTheRestAndIsNamedAsTheCause() {
        String deck = chain(cube -> cube == 1500 ? "" : tie(cube)) + CLAMP + PULL;
        List<FreeMotion> free = facts(deck, FreeMotion.class);
        assertThat(bodies(free)).isEqualTo(500);
        assertThat(free.get(0).body()).isEqualTo("the body with element 1501");
        Finding first = Decks.check(deck).findings().get(0);
        assertThat(first.rule()).isEqualTo("unmerged-nodes");
        assertThat(first.consequences()).extracting(Finding::rule).containsExactly("rigid-body-motion");
    }

    @Test
    void aBallJointInAChainLeavesThreeTurns() {
        String ball = "*EQUATION\n"
                + each(3, k -> "2\n%d, %d, 1, %d, %d, -1\n".formatted(node(1501, 1), k, node(1500, 2), k));
        List<FreeMotion> free = facts(chain(cube -> cube == 1500 ? ball : tie(cube)) + CLAMP + PULL, FreeMotion.class);
        assertThat(bodies(free)).isEqualTo(500);
        assertThat(free).extracting(FreeMotion::freedoms).containsOnly(3);
    }

    private static String truss(int unbracedPanel) {
        return "*NODE, NSET=ALL\n"
                + each(LONG + 1, k -> "%1$d, %2$d, 0, 0\n%3$d, %2$d, 100, 0\n".formatted(2 * k - 1, 100 * k, 2 * k))
                + "*ELEMENT, TYPE=T3D2, ELSET=BODY\n1, 1, 2\n"
                + each(
                        LONG,
                        k -> bar(4 * k, 2 * k - 1, 2 * k + 1)
                                + bar(4 * k + 1, 2 * k, 2 * k + 2)
                                + bar(4 * k + 2, 2 * k + 1, 2 * k + 2)
                                + (k == unbracedPanel ? "" : bar(4 * k + 3, 2 * k - 1, 2 * k + 2)))
                + MADE + "10.\n*BOUNDARY\nALL, 3, 3\n1, 1, 2\n" + (2 * LONG + 1) + ", 2, 2\n" + PULL;
    }

    private static String bar(int element, int from, int to) {
        return element + ", " + from + ", " + to + "\n";
    }

    @Test
    void aLongTrussFoldsOnlyWhereADiagonalIsMissing() {
        assertThat(Decks.raised(Decks.check(truss(0)))).isEmpty();
        assertThat(Decks.raised(Decks.check(truss(700)))).containsExactly("mechanism");
    }

    @Test
    void oneCouplingOverManyBodiesHoldsOneOfThemAtMost() {
        String coupled = cubes(LONG, 20, UnaryOperator.identity()) + MADE
                + "*NODE\n900000, 0, 0, 20\n*SURFACE, NAME=TOP\nBODY, S2\n"
                + "*COUPLING, REF NODE=900000, SURFACE=TOP, CONSTRAINT NAME=C\n*DISTRIBUTING\n1, 6\n"
                + "*BOUNDARY\n900000, 1, 3\n";
        IntFunction<String> base = cube -> held(cube, 1, 2, 3, 4);
        // The last body may slide along z alone, which the coupling's mean motion would show.
        String sliding = each(4, corner -> node(LONG, corner) + ", 1, 2\n");
        assertThat(facts(coupled + each(LONG - 1, base) + sliding + PULL, FreeMotion.class))
                .isEmpty();
        assertThat(bodies(facts(coupled + each(LONG - 2, base) + sliding + PULL, FreeMotion.class)))
                .isEqualTo(2);
    }

    @Test
    void oneRigidBodyLinksAllItsBodies() {
        String deck = cubes(300, 10, UnaryOperator.identity()) + MADE
                + "*NODE\n900000, 0, 0, 0\n900001, 0, 0, 0\n*RIGID BODY, NSET=ALL, REF NODE=900000, ROT NODE=900001\n"
                + "*BOUNDARY\n900000, 1, 3\n900001, 1, 3\n" + PULL;
        assertThat(Decks.raised(Decks.check(deck))).isEmpty();
    }

    @Test
    void aRigidBodyOfManyBareNodesNeedsNoSquareMatrix() {
        String deck = cubes(1, 10, UnaryOperator.identity()) + MADE
                + "*NODE, NSET=TOOL\n" + each(30000, k -> (100 + k) + ", " + k % 200 + ", " + k / 200 + ", 30\n")
                + "*NODE\n900000, 0, 0, 0\n900001, 0, 0, 0\n*RIGID BODY, NSET=TOOL, REF NODE=900000, ROT NODE=900001\n"
                + CLAMP + "900000, 1, 3\n900001, 1, 3\n" + PULL;
        assertThat(Decks.raised(Decks.check(deck))).isEmpty();
    }

    @Test
    void manyPairsMayShareOneMasterSurface() {
        String floor = Grid.box("C3D8I", new Vec3(4000, 10, 10), 400, 1, 1).withSides();
        StringBuilder blocks = new StringBuilder();
        for (int k = 0; k < 200; k++) {
            Vec3 corner = new Vec3(20 * k + 1, 1, 10);
            Grid block = new Grid("C3D8I", new int[] {1, 1, 1}, p -> p.times(8).plus(corner), false, 10000 + 100 * k);
            blocks.append(block.cards()).append(block.surface("S" + k, p -> p.z() == 0));
        }
        String deck = floor + blocks + MADE + "*SURFACE INTERACTION, NAME=I\n"
                + "*CONTACT PAIR, INTERACTION=I, TYPE=SURFACE TO SURFACE\n" + each(199, k -> "S" + k + ", Z1\n")
                + "*BOUNDARY\nZ0, 1, 3\n" + PULL;
        assertThat(facts(deck, ContactPair.class)).hasSize(199).allMatch(pair -> Math.abs(pair.gap()) < 1e-9);
        // Only the first block has no pair.
        assertThat(bodies(facts(deck, FreeMotion.class))).isEqualTo(1);
        assertThat(facts(deck, Touch.class))
                .filteredOn(touch -> !touch.linked())
                .hasSize(1);
    }

    @Test
    void anOpenSeatIsFoundBehindManyHeldBodies() {
        String deck = cubes(100, 11, UnaryOperator.identity()) + MADE
                + "*SURFACE, NAME=A\n99, S4\n*SURFACE, NAME=B\n100, S6\n*SURFACE INTERACTION, NAME=I\n"
                + "*CONTACT PAIR, INTERACTION=I, TYPE=SURFACE TO SURFACE\nB, A\n*BOUNDARY\n"
                + each(99, cube -> held(cube, 1, 2, 3, 4))
                + Decks.step("*CLOAD\n" + node(100, 7) + ", 1, -1\n");
        assertThat(facts(deck, OpenSeat.class)).extracting(OpenSeat::body).containsExactly("the body with element 100");
    }
}

package org.femadvisor.fem.balance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.femadvisor.AxialBar.pull;
import static org.femadvisor.AxialBar.statics;
import static org.femadvisor.Decks.step;
import static org.femadvisor.format.inp.dialect.Dialect.CALCULIX;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.femadvisor.AxialBar;
import org.femadvisor.Decks;
import org.femadvisor.EulerColumn;
import org.femadvisor.Grid;
import org.femadvisor.advisor.fact.Diagnosis;
import org.femadvisor.advisor.fact.Severity;
import org.femadvisor.advisor.inference.Reasoning;
import org.femadvisor.advisor.inference.ReferenceData;
import org.femadvisor.advisor.inference.RuleBase;
import org.femadvisor.advisor.inspection.ResultFacts;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.balance.Defect.Law;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.post.Snapshot;
import org.femadvisor.fem.procedure.Modes;
import org.femadvisor.fem.solver.Solution;
import org.femadvisor.fem.space.Configuration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The check of balance is silent on right answers, and each of its laws fails on a result that breaks it. */
class BalanceTest {
    private static final RuleBase RULES = new RuleBase(null);
    private static final String BAR = AxialBar.in(CALCULIX);
    private static final String PULLED = BAR + step(pull(40));
    private static final String CANTILEVER = BAR.replace(AxialBar.SUPPORTS, "X0, 1, 3\n");
    private static final String COLD_ROOT = "*BOUNDARY\nX0, 11, 11, 20\n";
    private static final String HEATED = COLD_ROOT + "*DFLUX\nBODY, S4, 200\n";
    private static final String RIGID_END =
            "*NODE\n101, 10, 0.5, 1\n102, 10, 0.5, 1\n*RIGID BODY, NSET=X1, REF NODE=101, ROT NODE=102\n";
    private static final String COUPLED_END =
            "*NODE\n101, 12, 0, 0\n*COUPLING, CONSTRAINT NAME=C, REF NODE=101, SURFACE=END\n*DISTRIBUTING\n1, 6\n";
    private static final String FOLLOWER = "*NODE\n101, 12, 0, 0\n*EQUATION\n2\n101, 1, 1., "
            + AxialBar.GRID.nodes(p -> p.x() == 1).get(0) + ", 1, -1.\n";

    /** What rounding leaves of a linear solve. */
    private static final double EXACT = 1e-8;

    /** A quarter of the share at which the rule speaks. Iterations stop with a residual of up to about this. */
    private static final double CONVERGED = 0.005;

    private static List<Defect> defects(Solution solution) {
        return new Balance(solution.model()).of(new Snapshot(solution));
    }

    private static double share(List<Defect> defects, Law law) {
        return defects.stream()
                .filter(defect -> defect.law() == law)
                .mapToDouble(Defect::share)
                .max()
                .orElseThrow();
    }

    /** Everything but the state stays as the solver has reported it, so a check that trusts those forces sees nothing. */
    private static Solution inState(Solution right, Configuration state) {
        return new Solution(
                right.elements(),
                right.step(),
                right.increment(),
                right.time(),
                true,
                state,
                right.internal(),
                right.external(),
                right.extras());
    }

    private static Solution displaced(Solution right, double[] displacement) {
        return inState(right, right.configuration().displaced(displacement));
    }

    private static Solution tooSoft() {
        Solution right = Decks.solve(CANTILEVER + step(pull(40)));
        return displaced(right, Vectors.scaled(1.5, right.configuration().displacement()));
    }

    /** The answer to one deck, passed off as that of another. */
    private static Solution answering(String asked, String solved) {
        return displaced(Decks.solve(asked), Decks.solve(solved).configuration().displacement());
    }

    /** A card with a force along the bar on the corner of its free end at (y, z) of the unit square. */
    private static String cornerForce(int y, int z, double force) {
        return "*CLOAD\n"
                + AxialBar.GRID
                        .nodes(p -> p.x() == 1 && p.y() == y && p.z() == z)
                        .get(0) + ", 1, " + force + "\n";
    }

    private static Solution withFalseCouple() {
        return answering(PULLED, BAR + step(pull(40) + cornerForce(0, 0, 30) + cornerForce(0, 1, -30)));
    }

    /** The whole bar is shifted off its support by its own extension. */
    private static Solution shifted() {
        return answering(PULLED, BAR + step(pull(40) + "*BOUNDARY\nX0, 1, 1, 0.001\n"));
    }

    /** The solved temperatures are replaced by those of another step's cards. */
    private static Solution conducting(String cards) {
        Solution right = Decks.solve(BAR + AxialBar.conduction(HEATED));
        double[] other =
                Decks.solve(BAR + AxialBar.conduction(cards)).configuration().temperature();
        return inState(right, right.configuration().heated(other));
    }

    private static Solution tooHot() {
        return conducting(COLD_ROOT + "*DFLUX\nBODY, S4, 400\n");
    }

    static Stream<Arguments> rightAnswers() {
        String column = EulerColumn.in(CALCULIX);
        return Stream.of(
                arguments("a force", PULLED, EXACT),
                arguments("a displacement", BAR + step("*BOUNDARY\nX1, 1, 1, 0.002\n"), EXACT),
                arguments("free expansion", BAR + step("*TEMPERATURE\nALL, 70\n"), CONVERGED),
                arguments("weight", CANTILEVER + step("*DLOAD\nBODY, GRAV, 9810, 0, 1, 0\n"), EXACT),
                arguments("unloading", PULLED + step("*CLOAD, OP=NEW\n"), EXACT),
                arguments("a rigid body", CANTILEVER + RIGID_END + step("*CLOAD\n101, 2, 3\n102, 1, 5\n"), EXACT),
                arguments("a coupling", CANTILEVER + COUPLED_END + step("*CLOAD\n101, 2, 3\n101, 5, 7\n"), EXACT),
                arguments("an equation", BAR + FOLLOWER + step("*CLOAD\n101, 1, 3\n"), EXACT),
                arguments("large displacements", column + statics("NLGEOM", "*CLOAD\nX0, 2, 2\n"), CONVERGED),
                arguments(
                        "plasticity",
                        AxialBar.of(AxialBar.MATERIAL + "*PLASTIC\n200, 0\n400, 0.1\n") + step(pull(600)),
                        CONVERGED),
                arguments(
                        "implicit dynamics",
                        BAR + AxialBar.stepWith("", "*DYNAMIC, DIRECT\n2e-7, 3e-6\n" + pull(40)),
                        CONVERGED),
                arguments(
                        "explicit dynamics",
                        BAR + AxialBar.stepWith("", "*DYNAMIC, EXPLICIT\n2e-7, 3e-6\n" + pull(40)),
                        CONVERGED),
                arguments("steady heat", BAR + AxialBar.conduction(HEATED + "*FILM\nBODY, F1, 120, 5\n"), EXACT),
                arguments(
                        "transient heat",
                        BAR + AxialBar.stepWith("", "*HEAT TRANSFER, DIRECT\n0.5, 2\n" + HEATED),
                        CONVERGED),
                arguments(
                        "heat and stress",
                        BAR
                                + AxialBar.stepWith(
                                        "",
                                        "*COUPLED TEMPERATURE-DISPLACEMENT, STEADY STATE\n1., 1.\n" + HEATED
                                                + pull(40)),
                        CONVERGED));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("rightAnswers")
    void aRightAnswerHasNoDefect(String name, String deck, double tolerance) {
        List<Solution> states = Decks.solveAll(deck);
        Balance balance = new Balance(states.get(0).model());
        states.forEach(balance::pass);
        assertThat(balance.of(new Snapshot(states.get(states.size() - 1))))
                .as(name)
                .isNotEmpty()
                .allMatch(defect -> defect.share() < tolerance);
    }

    @ParameterizedTest
    @ValueSource(strings = {"*FREQUENCY\n3\n", "*BUCKLE\n2\n*CLOAD\nX1, 1, -1\n"})
    void rightModesHaveNoDefect(String cards) {
        Modes modes = Decks.modes(EulerColumn.in(CALCULIX) + AxialBar.stepWith("", cards));
        assertThat(new Balance(modes.shapes().get(0).model()).of(modes))
                .isNotEmpty()
                .allMatch(defect -> defect.share() < CONVERGED);
    }

    /** The reaction is 60 against a load of 40, and the mean of the two is 50. */
    @Test
    void aReactionThatExceedsTheLoadBreaksTheLawOfForces() {
        assertThat(share(defects(tooSoft()), Law.FORCE)).isCloseTo(20.0 / 50, within(EXACT));
    }

    /** With 1.5 times the right displacement the work is 1.5 times the right one, and the energy 2.25 times. */
    @Test
    void aDisplacementThatIsTooLargeBreaksTheLawOfEnergy() {
        assertThat(share(defects(tooSoft()), Law.ENERGY)).isCloseTo(0.75 / 2.25, within(EXACT));
    }

    @Test
    void aFalseCoupleBreaksTheLawOfMomentsButNotThatOfForces() {
        List<Defect> defects = defects(withFalseCouple());
        assertThat(share(defects, Law.MOMENT)).isGreaterThan(0.05);
        assertThat(share(defects, Law.FORCE)).isLessThan(EXACT);
    }

    @Test
    void falseForcesWithoutAResultantAreFoundAtTheirNodes() {
        List<Defect> defects = defects(answering(
                PULLED,
                BAR
                        + step(pull(40)
                                + cornerForce(0, 0, 8)
                                + cornerForce(1, 1, 8)
                                + cornerForce(0, 1, -8)
                                + cornerForce(1, 0, -8))));
        assertThat(share(defects, Law.NODE)).isGreaterThan(0.05);
        assertThat(share(defects, Law.FORCE)).isLessThan(EXACT);
        assertThat(share(defects, Law.MOMENT)).isLessThan(EXACT);
    }

    /** The root misses its support by 0.001, and the tip has moved by 0.002. */
    @Test
    void aShiftOffTheSupportsBreaksTheLawOfConstraintsButNotThatOfForces() {
        List<Defect> defects = defects(shifted());
        assertThat(share(defects, Law.CONSTRAINT)).isCloseTo(0.5, within(EXACT));
        assertThat(share(defects, Law.FORCE)).isLessThan(EXACT);
    }

    @ParameterizedTest
    @MethodSource("links")
    void aNodeThatStaysBehindBreaksItsConstraint(String link) {
        Solution right = Decks.solve(CANTILEVER + link + step(pull(40)));
        double[] displacement = right.configuration().displacement().clone();
        displacement[Model.freedom(right.model().mesh().nodeLabels().find("", 101), 0)] = 0;
        assertThat(share(defects(right), Law.CONSTRAINT)).isLessThan(EXACT);
        assertThat(share(defects(displaced(right, displacement)), Law.CONSTRAINT))
                .isGreaterThan(0.4);
    }

    static Stream<String> links() {
        Grid next = new Grid("C3D8", new int[] {1, 1, 1}, p -> new Vec3(10 + p.x(), p.y(), 2 * p.z()), false, 100);
        String tie = next.cards() + next.surface("NEXT", p -> p.x() == 0) + "*TIE, NAME=JOINT\nNEXT, END\n";
        return Stream.of(RIGID_END, COUPLED_END, FOLLOWER, tie);
    }

    /** Each of the four nodes of the tip conducts 200 away and receives 100. The bar conducts 800. */
    @Test
    void aTemperatureThatIsTooHighBreaksTheLawOfHeat() {
        assertThat(share(defects(tooHot()), Law.HEAT)).isCloseTo(100.0 / 800, within(EXACT));
    }

    /** The root is 20 degrees too warm, and the tip has 80. */
    @Test
    void aMissedTemperatureBreaksTheLawOfConstraintsButNotThatOfHeat() {
        List<Defect> defects = defects(conducting(HEATED.replace("11, 20", "11, 40")));
        assertThat(share(defects, Law.CONSTRAINT)).isCloseTo(20.0 / 80, within(EXACT));
        assertThat(share(defects, Law.HEAT)).isLessThan(EXACT);
    }

    /** With twice the eigenvalue, half of the inertia is unbalanced. Each node of the tip has a quarter of that. */
    @Test
    void aFalseFrequencyLeavesItsModeOutOfBalance() {
        Modes right = Decks.modes(BAR + AxialBar.stepWith("", AxialBar.FREQUENCY));
        Modes wrong = new Modes(right.step(), Vectors.scaled(2, right.values()), right.shapes(), 0, 0);
        assertThat(share(new Balance(right.shapes().get(0).model()).of(wrong), Law.NODE))
                .isGreaterThan(0.05);
    }

    @Test
    void aResultThatIsNoNumberIsNeverInBalance() {
        Solution right = Decks.solve(PULLED);
        List<Defect> defects = defects(displaced(
                right, Vectors.scaled(Double.NaN, right.configuration().displacement())));
        assertThat(share(defects, Law.FORCE)).isInfinite();
    }

    /** The limit is 2%. */
    @ParameterizedTest
    @EnumSource
    void theRuleReportsEachLawJustBeyondItsLimit(Law law) {
        assertThat(unbalanced(new Defect(law, 0.021, 0)))
                .singleElement()
                .extracting(Diagnosis::severity)
                .isEqualTo(Severity.ERROR);
        assertThat(unbalanced(new Defect(law, 0.019, 0))).isEmpty();
    }

    private static List<Diagnosis> unbalanced(Defect defect) {
        Model model = Decks.model(PULLED);
        try (Reasoning reasoning = RULES.open(RuleBase.Task.DIAGNOSIS)) {
            reasoning.learn(new ReferenceData().limits(Map.of()));
            reasoning.learn(ResultFacts.imbalance(model, model.steps().get(0), List.of(defect)));
            return reasoning.facts(Diagnosis.class).stream()
                    .filter(diagnosis -> diagnosis.id().equals("unbalanced"))
                    .toList();
        }
    }
}

package org.femadvisor.format.inp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ejml.dense.row.CommonOps_DDRM;
import org.femadvisor.AxialBar;
import org.femadvisor.Decks;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.analysis.Event;
import org.femadvisor.fem.assembly.Elements;
import org.femadvisor.fem.material.Conditions;
import org.femadvisor.fem.material.MaterialLaw;
import org.femadvisor.fem.material.StressUpdate;
import org.femadvisor.fem.model.Material;
import org.femadvisor.fem.model.Table;
import org.femadvisor.fem.procedure.Analysis;
import org.femadvisor.fem.procedure.Capabilities;
import org.femadvisor.fem.solver.ClassicController;
import org.femadvisor.fem.solver.ScriptedController;
import org.femadvisor.fem.solver.Solution;
import org.femadvisor.format.inp.cards.CardRegistry;
import org.femadvisor.format.inp.cards.material.LawCard;
import org.femadvisor.format.inp.dialect.Dialect;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The recipe for a material: one class, and one entry in the registry. */
class NewLawTest {
    /** Each component of stress is E e + b e^3, for the constants E and b. */
    private record Cubic(Table constants, int stateSize) implements MaterialLaw {
        Cubic {
            if (Arrays.stream(constants.rows()).anyMatch(row -> row[1] < 0)) {
                throw new IllegalArgumentException("a second constant that is not negative");
            }
        }

        @Override
        public StressUpdate update(double[] strain, Conditions conditions) {
            double modulus = constants.at(conditions.temperature())[0];
            double stiffening = constants.at(conditions.temperature())[1];
            double[] elastic = Vectors.plus(strain, -1, conditions.thermalStrain());
            double[] stress = Arrays.stream(elastic)
                    .map(e -> modulus * e + stiffening * e * e * e)
                    .toArray();
            double[] slopes = Arrays.stream(elastic)
                    .map(e -> modulus + 3 * stiffening * e * e)
                    .toArray();
            double energy = Arrays.stream(elastic)
                    .map(e -> modulus * e * e / 2 + stiffening * Math.pow(e, 4) / 4)
                    .sum();
            return new StressUpdate(strain, stress, CommonOps_DDRM.diag(slopes), conditions.committed(), 0, energy);
        }
    }

    private static final String LAW = "*MATERIAL, NAME=M\n*CUBIC ELASTIC\n200000, 1e9\n";

    private static Reading read(String material, String step) {
        CardRegistry registry = new CardRegistry();
        registry.add(new LawCard(2, constants -> new Cubic(constants, 0)), "CUBIC ELASTIC");
        registry.add(new LawCard(2, constants -> new Cubic(constants, 1)), "CUBIC WITH HISTORY");
        return new ModelReader(DeckParser.parse(Decks.write(AxialBar.of(material) + step)), Dialect.CALCULIX, registry)
                .read();
    }

    private static double tip(String material, String step) {
        Reading reading = read(material, step);
        assertThat(reading.flaws()).isEmpty();
        assertThat(reading.unread()).isEmpty();
        List<Solution> states = new ArrayList<>();
        assertThat(Analysis.run(new Elements(reading.model()), new ClassicController(), states::add)
                        .stop())
                .isNull();
        return AxialBar.tip(states.get(states.size() - 1));
    }

    /** A strain of 0.01 takes a stress of 2,000 + 1,000. */
    @Test
    void aStaticStepFollowsTheLaw() {
        assertThat(tip(LAW, Decks.step(AxialBar.pull(3000 * AxialBar.AREA))))
                .isCloseTo(0.01 * AxialBar.LENGTH, withinPercentage(0.01));
    }

    /** There the strain is logarithmic, and the stress acts on the stretched length. */
    @Test
    void soDoesOneWithLargeDisplacements() {
        assertThat(tip(LAW, AxialBar.statics("NLGEOM", AxialBar.pull(3000 * AxialBar.AREA / Math.exp(0.01)))))
                .isCloseTo(Math.expm1(0.01) * AxialBar.LENGTH, withinPercentage(0.01));
    }

    @Test
    void theChecksAndLinearStepsSeeItsInitialStiffness() {
        Material material = read(LAW, Decks.step("")).model().material(0);
        assertThat(material.elasticity().constants().rows()[0]).containsExactly(new double[] {200000, 0}, within(1e-6));
        assertThat(tip(LAW, AxialBar.statics("PERTURBATION", AxialBar.pull(6000))))
                .isCloseTo(AxialBar.stretch(6000), withinPercentage(1e-6));
    }

    @Test
    void itIsNeverSilentlyMixedWithAnotherLaw() {
        Reading twice = read(LAW + "*ELASTIC\n1000, 0\n", Decks.step(""));
        assertThat(twice.flaws()).hasSize(1);
        assertThat(twice.model().material(0).nonlinear()).isFalse();
        assertThat(Capabilities.lacks(
                        read(LAW + "*PLASTIC\n100, 0\n", Decks.step("")).model()))
                .extracting(Capabilities.Lack::feature)
                .containsExactly("*PLASTIC together with *CUBIC ELASTIC");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "200000|all 2",
                "200000, 1e9, -20;190000|all 2",
                "200000, -1|not negative",
                "abc, -1|abc",
                "0, 1e9|stiffness other than zero"
            })
    void constantsThatGiveNoLawAreAFlawOfTheirLine(String constants, String need) {
        Reading reading =
                read("*MATERIAL, NAME=M\n*CUBIC ELASTIC\n" + constants.replace(';', '\n') + "\n", Decks.step(""));
        assertThat(reading.flaws()).singleElement().asString().contains(need);
        assertThat(reading.model().material(0).law()).isNull();
    }

    @Test
    void theRowThatGivesNoLawIsNamed() {
        Reading reading = read("*MATERIAL, NAME=M\n*CUBIC ELASTIC\n200000, 1e9, 20\n190000, -1, 300\n", Decks.step(""));
        assertThat(reading.flaws())
                .map(flaw -> reading.deck().textAt(flaw.place()))
                .containsExactly("190000, -1, 300");
    }

    /** The rules would try an elastic step in one increment. */
    @Test
    void theControllerHearsThatALawWithAHistoryDependsOnItsPath() {
        ScriptedController listening = new ScriptedController();
        for (String law : List.of(LAW, LAW.replace("CUBIC ELASTIC", "CUBIC WITH HISTORY"))) {
            Analysis.run(new Elements(read(law, Decks.step(AxialBar.pull(6000))).model()), listening, solution -> {});
        }
        assertThat(listening.starts).map(Event.Started::plastic).containsExactly(false, true);
    }
}

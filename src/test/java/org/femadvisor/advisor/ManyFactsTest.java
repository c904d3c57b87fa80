package org.femadvisor.advisor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.femadvisor.RepeatedParts.each;
import static org.femadvisor.RepeatedParts.materials;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.femadvisor.Decks;
import org.femadvisor.Grid;
import org.femadvisor.advisor.fact.Comparison;
import org.femadvisor.advisor.fact.Diagnosis;
import org.femadvisor.advisor.fact.Fact;
import org.femadvisor.advisor.fact.MinorRegion;
import org.femadvisor.advisor.fact.Objection;
import org.femadvisor.advisor.fact.RegionResult;
import org.femadvisor.advisor.fact.StepResult;
import org.femadvisor.advisor.inference.Reasoning;
import org.femadvisor.advisor.inference.ReferenceData;
import org.femadvisor.advisor.inference.RuleBase;
import org.femadvisor.advisor.inspection.Inspection;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.model.Place;
import org.femadvisor.format.inp.Reading;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The work of the rules grows with the deck, and no faster. */
class ManyFactsTest {
    private static final RuleBase RULES = new RuleBase(null);
    private static final ReferenceData REFERENCE = new ReferenceData();
    private static final String STEEL = "*ELASTIC\n210000, 0.3\n*DENSITY\n7.85e-9\n";
    private static final String STEEL_IN_METRES = "*ELASTIC\n2.1e11, 0.3\n*DENSITY\n7850\n";
    private static final String IMPOSSIBLE = "*ELASTIC\n210000, 0.7\n*DENSITY\n7850\n";
    private static final String RUBBER = "*ELASTIC\n5, 0.4999\n";

    /** A row of bricks on a held base, each of a material of its own. */
    private static String row(String type, int count, IntFunction<String> options) {
        return Grid.box(type, new Vec3(10 * count, 10, 10), count, 1, 1).withSides() + materials(count, options)
                + "*BOUNDARY\nZ0, 1, 3\n" + Decks.step("*DSLOAD\nZ1, P, 0.001\n");
    }

    private static Reasoning reasoned(String deck) {
        Reading reading = Decks.read(deck);
        List<Fact> facts = new ArrayList<>(new Inspection(reading, Decks.LIMITS).facts());
        facts.addAll(REFERENCE.tables());
        facts.addAll(REFERENCE.elements(reading.dialect()));
        facts.addAll(REFERENCE.limits(Map.of()));
        Reasoning reasoning = RULES.open(RuleBase.Task.DIAGNOSIS);
        reasoning.learn(facts);
        return reasoning;
    }

    private static Arguments family(String name, String type, IntFunction<String> options) {
        return Arguments.of(name, (IntFunction<String>) count -> row(type, count, options));
    }

    static Stream<Arguments> families() {
        return Stream.of(
                family("sound materials", "C3D8I", k -> STEEL.replace("210000", "" + (200000 + k))),
                family("materials in two unit systems", "C3D8I", k -> k % 2 == 0 ? STEEL : STEEL_IN_METRES),
                family("faults that account for other faults", "C3D8I", k -> IMPOSSIBLE),
                family("faults beside unread cards", "C3D8I", k -> IMPOSSIBLE + "*CREEP\n1e-10, 5, 0\n"),
                family("regions that lock", "C3D8", k -> RUBBER));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("families")
    void twiceTheDeckTakesTwiceTheFiringsAndFacts(String name, IntFunction<String> deck) {
        try (Reasoning small = reasoned(deck.apply(100));
                Reasoning large = reasoned(deck.apply(200))) {
            // A part that grows with the square would show as a ratio above 2.
            assertThat(large.firings()).isBetween(small.firings() + 100, 2 * small.firings() + 100);
            assertThat(large.facts(Fact.class).size())
                    .isLessThanOrEqualTo(2 * small.facts(Fact.class).size());
        }
    }

    @Test
    void thousandsOfMaterialsAreSolvedInTheirUnits() {
        DeckReport report = Decks.run(Decks.write(row("C3D8I", 1500, k -> STEEL.replace("210000", "" + (200000 + k)))));
        assertThat(Decks.raised(report)).isEmpty();
        assertThat(report.verdict().units()).isEqualTo("mm-t-s");
        assertThat(report.run().outcome().stop()).isNull();
    }

    @Test
    void theOneMaterialInOtherUnitsIsFound() {
        assertThat(Decks.check(row("C3D8I", 500, k -> k == 321 ? STEEL_IN_METRES : STEEL))
                        .findings())
                .filteredOn(finding -> finding.rule().equals("inconsistent-units"))
                .singleElement()
                .satisfies(finding -> {
                    assertThat(finding.message()).startsWith("M1 fits steel in mm-t-s, but M321 is no");
                    assertThat(finding.others()).isEmpty();
                });
    }

    @Test
    void regionsWithEqualNeedsShareOneChoiceOfElement() {
        try (Reasoning one = reasoned(row("C3D8", 2, k -> k == 1 ? RUBBER : STEEL));
                Reasoning many = reasoned(row("C3D8", 200, k -> RUBBER))) {
            assertThat(many.facts(Objection.class)).isNotEmpty().hasSameSizeAs(one.facts(Objection.class));
            assertThat(many.facts(Diagnosis.class))
                    .filteredOn(diagnosis -> diagnosis.id().equals("volumetric-locking"))
                    .hasSize(200);
        }
    }

    @Test
    void consequencesStandUnderTheFirstCauseThatIsNotWaived() {
        String waiver = "** fem-advisor: waive implausible-material: meant\n";
        DeckReport report = Decks.check(row("C3D8I", 300, k -> k <= 200 ? waiver + IMPOSSIBLE : IMPOSSIBLE));
        assertThat(report.verdict().waived()).hasSize(200);
        assertThat(Decks.raised(report)).containsExactly("implausible-material");
        Finding first = report.findings().get(0);
        assertThat(first.message()).contains("M201 ");
        assertThat(first.others()).hasSize(99);
        assertThat(first.consequences()).singleElement().satisfies(effect -> {
            assertThat(effect.rule()).isEqualTo("inconsistent-units");
            assertThat(effect.others()).hasSize(299);
        });
    }

    @Test
    void anExperimentSparesTheRegionsWithLittleEnergy() {
        Place place = new Place("job.inp", 1);
        try (Reasoning reasoning = reasoned(row("C3D8", 3, k -> STEEL))) {
            reasoning.learn(List.of(
                    new StepResult(place, 1, false, false, 0, 0, 0, place, "1"),
                    new RegionResult("E1", "C3D8", 1, 0.7, 0, 0, 0, 0),
                    new RegionResult("E2", "C3D8", 1, 0.2, 0, 0, 0, 0),
                    new RegionResult("E3", "C3D8", 1, 0.1, 0, 0, 0, 0),
                    new Comparison("shear-locking", "C3D8", "deflection", "trial", 1, 2, true)));
            assertThat(reasoning.facts(MinorRegion.class)).containsExactly(new MinorRegion("E3"));
        }
    }

    @Test
    void theCasesOfOneFaultAreFoldedTogether() {
        // Every second name is one slip away from BODY, which another rule reports than a name that resembles none.
        String supports =
                each(20, k -> "*BOUNDARY\n" + (k % 2 == 0 ? "BODY" + (char) ('A' + k) : "NOWHERE" + k) + ", 1, 3\n");
        String deck = row("C3D8I", 1, k -> STEEL).replace("*STEP", "*NSET, NSET=BODY\n1\n" + supports + "*STEP");
        assertThat(Decks.check(deck).findings())
                .filteredOn(finding -> finding.rule().equals("undefined-reference"))
                .singleElement()
                .satisfies(first -> assertThat(first.others())
                        .hasSize(19)
                        .anyMatch(other -> other.message().contains("nearest name"))
                        .anyMatch(other -> !other.message().contains("nearest name")));
    }

    @Test
    void eachOfManyStepsIsJudged() {
        String deck =
                row("C3D8I", 1, k -> STEEL).replace("*DSLOAD\nZ1, P, 0.001\n", "") + each(299, k -> Decks.step(""));
        assertThat(Decks.check(deck).findings()).singleElement().satisfies(finding -> {
            assertThat(finding.rule()).isEqualTo("no-load");
            assertThat(finding.others()).hasSize(299);
        });
    }

    @Test
    void oneSpikeInAVeryLongAmplitudeIsSeen() {
        String deck = row("C3D8I", 1, k -> STEEL)
                .replace(
                        "*STEP",
                        "*AMPLITUDE, NAME=A\n" + each(200_000, k -> k + (k == 123_456 ? ", 1\n" : ", 0\n")) + "*STEP")
                .replace("*STATIC", "*DYNAMIC, DIRECT\n10000, 200000")
                .replace("*DSLOAD", "*DSLOAD, AMPLITUDE=A");
        assertThat(Decks.raised(Decks.check(deck))).containsExactly("time-step-too-large");
    }

    @Test
    void aRuleThatFiresWithoutEndIsStopped() {
        Path folder = Decks.folder();
        Decks.write(folder.resolve("endless.drl"), """
                package com.example.endless;
                import org.femadvisor.advisor.fact.*;
                rule "each limit begets another"
                when
                    $limit : Limit(name == "tolerated-error")
                then
                    delete($limit);
                    insert(new Limit($limit.name(), $limit.value()));
                end
                """.getBytes(StandardCharsets.UTF_8));
        assertThat(new Advisor(folder)
                        .check(Decks.write(row("C3D8I", 1, k -> STEEL)), Options.DEFAULT)
                        .refusal())
                .contains("fire without end");
    }
}

package org.femadvisor.advisor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.femadvisor.AxialBar.pull;
import static org.femadvisor.AxialBar.stretch;
import static org.femadvisor.Decks.step;
import static org.femadvisor.advisor.ConventionTwins.BAR;
import static org.femadvisor.advisor.ConventionTwins.RAMP;
import static org.femadvisor.advisor.ConventionTwins.SURPRISE;
import static org.femadvisor.advisor.ConventionTwins.TRAP;
import static org.femadvisor.format.inp.dialect.Dialect.ABAQUS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.femadvisor.AxialBar;
import org.femadvisor.Decks;
import org.femadvisor.Grid;
import org.femadvisor.advisor.ConventionTwins.Twins;
import org.femadvisor.advisor.fact.Severity;
import org.femadvisor.format.YamlValue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The solvers' ways of their own have words in the knowledge base, and are reported only on decks that meet them. */
class SolverConventionsTest {
    private static final Map<String, YamlValue> ENTRIES =
            YamlValue.knowledge("conventions.yaml").entries();

    /** A statement that notes a convention. Its kind is the text in it that has hyphens. */
    private static final Pattern NOTING =
            Pattern.compile("([cC]onvention|doubtStated|(?<![.\\w])note(?:If)?)\\([^;]*;");

    private static final Pattern KIND = Pattern.compile("\"([a-z]+(?:-[a-z]+)+)\"");

    /** Kinds are plain strings, so only the source can tell which there are. */
    private static Set<String> kindsInTheSource() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("src", "main", "java"))) {
            return files.filter(file -> file.toString().endsWith(".java"))
                    .map(Decks::text)
                    .filter(source -> source.contains("convention(") || source.contains("Convention("))
                    .flatMap(source -> NOTING.matcher(source).results())
                    .flatMap(statement -> KIND.matcher(statement.group()).results())
                    .map(kind -> kind.group(1))
                    .collect(Collectors.toSet());
        }
    }

    @Test
    void everyKindHasAnEntryAndEveryEntryAKind() throws IOException {
        assertThat(kindsInTheSource()).isNotEmpty().containsExactlyInAnyOrderElementsOf(ENTRIES.keySet());
    }

    @Test
    void everyEntryHasAnEffectThatARuleReportsASentenceAndAdvice() {
        assertThat(ENTRIES).allSatisfy((kind, entry) -> {
            assertThat(entry.entries()).as(kind).containsOnlyKeys("effect", "says", "advice");
            assertThat(entry.get("effect").text())
                    .as(kind)
                    .isIn(
                            "remark",
                            "surprise",
                            "fault",
                            "fault-if-turning",
                            "fault-if-soft",
                            "fault-if-coarse",
                            "fault-within-step",
                            "refusal");
            assertThat(entry.get("says").text()).as(kind).endsWith(".");
            assertThat(entry.get("advice").text()).as(kind).isNotBlank().doesNotContain("{}");
        });
    }

    @Test
    void aWrongWayThroughAnElasticStepIsOnlyARemark() {
        String deck = BAR + AxialBar.statics("NLGEOM", "*DLOAD\nBODY, P4, 5.\n") + step("*DLOAD\nBODY, P1, 3.\n");
        assertThat(Decks.check(deck).findings())
                .filteredOn(finding -> finding.rule().equals(TRAP))
                .extracting(Finding::severity)
                .containsExactly(Severity.INFO);
    }

    @Test
    void aGradientThroughOneIncompatibleBrickIsToldAndAUniformTemperatureIsNot() {
        String bar = BAR.replace("TYPE=C3D8", "TYPE=C3D8I");
        assertThat(Decks.raised(Decks.run(Decks.write(bar + step("*TEMPERATURE\nX1, 70\n")))))
                .contains(TRAP);
        assertThat(Decks.raised(Decks.run(Decks.write(bar + step("*TEMPERATURE\nALL, 70\n")))))
                .doesNotContain(TRAP);
    }

    /** CalculiX 2.20 skips a first factor of 0.44 and prints the second, and finds it under a hundredth of the load. */
    @Test
    void aBucklingFactorThatCalculixWouldSkipIsTold() {
        assertThat(Decks.raised(Decks.run(Decks.write(BAR + AxialBar.stepWith("", "*BUCKLE\n1\n" + pull(-4e6))))))
                .contains(TRAP);
        assertThat(Decks.raised(Decks.run(Decks.write(BAR + AxialBar.stepWith("", "*BUCKLE\n1\n" + pull(-40))))))
                .doesNotContain(TRAP);
    }

    /** A ring buckles at 3 EI / R^3 under a pressure that follows it. That is 23% below the 3.93 of CalculiX 2.20. */
    @Test
    void aPressureThatFollowsABucklingModeIsTold() {
        String ring =
                Grid.quarterRing("CPE8", 49.5, 50.5, 0, 1, 24).withSides() + "*MATERIAL, NAME=M\n*ELASTIC\n1.5e6, 0\n"
                        + Decks.SECTION + "*BOUNDARY\nY0, 2\nY1, 1\n*STEP\n*BUCKLE\n1\n*DSLOAD\nX1, P, 1\n*END STEP\n";
        assertThat(Decks.run(Decks.write(ring)).findings())
                .filteredOn(finding -> finding.rule().equals(TRAP))
                .singleElement()
                .satisfies(finding -> assertThat(finding.message()).contains("follow the mode", "23%"));
    }

    @ParameterizedTest
    @MethodSource("org.femadvisor.advisor.ConventionTwins#all")
    void aConventionIsReportedOnTheDeckThatMeetsItAndNotOnItsSoundTwin(Twins twins) {
        String advice = YamlValue.knowledge("conventions.yaml")
                .get(twins.kind())
                .get("advice")
                .text();
        assertThat(conventions(twins.deck())).singleElement().satisfies(finding -> {
            assertThat(finding.rule()).isEqualTo(twins.rule());
            assertThat(finding.severity()).isEqualTo(twins.severity());
            assertThat(finding.advice()).isEqualTo(advice);
            assertThat(finding.message()).doesNotContain("{}");
        });
        assertThat(conventions(twins.deck().replace(twins.trap(), twins.sound())))
                .isEmpty();
    }

    /** A modal dynamic step is linear, so CalculiX lets it ask for the energy late. */
    @Test
    void aStepOfAnotherKindIsNotTakenForANonlinearOne() {
        assertThat(conventions(BAR
                        + AxialBar.stepWith("", "*FREQUENCY, STORAGE=YES\n1\n")
                        + AxialBar.stepWith(
                                "", "*MODAL DYNAMIC\n1e-5, 1e-4\n" + pull(8) + "*EL PRINT, ELSET=BODY\nELSE\n")))
                .isEmpty();
    }

    @Test
    void calculixsConventionsAreNotReportedOnAnAbaqusDeck() {
        assertThat(conventions(AxialBar.in(ABAQUS)
                        + step(pull(40))
                        + AxialBar.stepWith("PERTURBATION", AxialBar.FREQUENCY)
                        + step("*CLOAD\nX1, 2, 1\n*CLOAD, OP=NEW\nX1, 3, 1\n")))
                .isEmpty();
    }

    /** Only CalculiX would stop at this deck, so the error must not keep it from the core. */
    @Test
    void runSolvesADeckThatOnlyCalculixRefuses() {
        DeckReport report = Decks.run(
                Decks.write(BAR + RAMP + step(pull("AMPLITUDE=A", 40) + pull(8) + "*NODE PRINT, NSET=X1\nU\n")));
        assertThat(Decks.lastRow(report).x()).isCloseTo(stretch(0.5 * 40 + 8), withinPercentage(1e-3));
    }

    private static List<Finding> conventions(String deck) {
        DeckReport report = Decks.check(deck);
        assertThat(report.refusal()).isEmpty();
        return report.findings().stream()
                .flatMap(finding -> Stream.concat(Stream.of(finding), finding.consequences().stream()))
                .filter(finding ->
                        finding.rule().equals(SURPRISE) || finding.rule().equals(TRAP))
                .toList();
    }
}

package org.femadvisor.advisor.steering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MappingIterator;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.femadvisor.Decks;
import org.femadvisor.Grid;
import org.femadvisor.advisor.DeckReport;
import org.femadvisor.advisor.Options;
import org.femadvisor.advisor.ProbeLevel;
import org.femadvisor.advisor.ProgressMonitor;
import org.femadvisor.advisor.RunOptions;
import org.femadvisor.advisor.RunSummary;
import org.femadvisor.advisor.fact.Limit;
import org.femadvisor.advisor.inference.ReferenceData;
import org.femadvisor.advisor.inference.RuleBase;
import org.femadvisor.advisor.journal.Journal;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.assembly.Elements;
import org.femadvisor.fem.procedure.Analysis;
import org.femadvisor.fem.solver.CriticalPoint;
import org.femadvisor.fem.solver.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SteeringTest {
    private static Path example(String name) {
        return Path.of("examples", "nonlinear", name + ".inp");
    }

    private static List<JsonNode> journal(DeckReport report) throws IOException {
        try (MappingIterator<JsonNode> lines = new ObjectMapper()
                .readerFor(JsonNode.class)
                .readValues(report.run().folder().resolve(Journal.FILE_NAME).toFile())) {
            return lines.readAll();
        }
    }

    private static double[] residuals(DeckReport report) throws IOException {
        return journal(report).stream()
                .filter(line -> line.path("on").asText().equals("iterated"))
                .mapToDouble(line -> line.at("/event/residual").asDouble())
                .toArray();
    }

    private static void assertExpected(Path deck, DeckReport report, double percent) {
        String[] expected = Decks.text(deck).lines().toList().get(1).split(" ", -1);
        assertThat(report.run().completed()).isEqualTo(!expected[2].equals("factor"));
        assertThat(
                        expected[2].equals("factor")
                                ? report.run().outcome().loadFactor()
                                : Decks.lastRow(report).get(expected[2].charAt(1) - '1'))
                .isCloseTo(Double.parseDouble(expected[3]), withinPercentage(percent));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "balloon",
                "bowed-column",
                "bursting-tube",
                "clamped-strip",
                "end-load",
                "follower-pressure",
                "rubber-pad",
                "rubber-stretch",
                "rubber-twist",
                "shallow-arch",
                "star-dome",
                "two-bar-truss",
                "yielding-bar",
                "yielding-tube"
            })
    void theRulesReachTheExpectedResult(String name) {
        assertExpected(example(name), Decks.run(example(name)), 0.5);
    }

    @ParameterizedTest
    @CsvSource({
        "yielding-tube, method=modified-newton",
        "yielding-tube, method=initial-stiffness",
        "yielding-tube, method=bfgs",
        "yielding-tube, line-search=on",
        "yielding-tube, control=arc-length",
        "two-bar-truss, control=displacement",
        "two-bar-truss, critical=bisection",
        "two-bar-truss, method=relaxation",
        "end-load, strains=exact",
        "rubber-pad, size=0.25"
    })
    void aPinnedChoiceIsObeyedAndReachesTheSameResult(String name, String pin) throws IOException {
        DeckReport report = Decks.run(example(name), pin);
        assertExpected(example(name), report, 1.5);
        assertThat(journal(report).toString()).contains(pin.startsWith("critical") ? "bracketed" : "pinned with --set");
    }

    /** CalculiX 2.20, led by a displacement, finds 315.56 and -276.05. */
    @ParameterizedTest
    @ValueSource(strings = {"critical=extended", "critical=bisection"})
    void theStarDomeHasTwoLimitPoints(String pin) {
        List<CriticalPoint> points =
                Decks.run(example("star-dome"), pin).run().outcome().criticalPoints();
        assertThat(points).hasSize(2).allMatch(CriticalPoint::limit);
        assertThat(500 * points.get(0).loadFactor()).isCloseTo(315.56, withinPercentage(0.2));
        assertThat(500 * points.get(1).loadFactor()).isCloseTo(-276.05, withinPercentage(0.2));
    }

    @Test
    void aPerfectColumnLeavesItsUnstablePathUnlessToldToStay() {
        DeckReport report = Decks.run(example("perfect-column"));
        assertThat(report.run().outcome().criticalPoints().get(0).loadFactor())
                .isCloseTo(1 / 1.152, withinPercentage(0.5));
        // The elastica is steep here: half a percent of load moves the tip by three.
        assertExpected(example("perfect-column"), report, 3);
        assertThat(Math.abs(Decks.lastRow(Decks.run(example("perfect-column"), "path=follow"))
                        .y()))
                .isLessThan(1e-6);
    }

    @ParameterizedTest
    @ValueSource(strings = {"rubber-pad", "balloon", "rubber-twist"})
    void newtonsMethodDoublesItsDigits(String name) throws IOException {
        double[] residuals = residuals(Decks.ADVISOR.run(
                example(name),
                Options.DEFAULT,
                new RunOptions(Decks.folder(), false, List.of(), ProbeLevel.NONE, ProgressMonitor.NONE)));
        double[] orders = IntStream.range(2, residuals.length)
                .filter(k ->
                        residuals[k] < 1e-3 && residuals[k] < residuals[k - 1] && residuals[k - 1] < residuals[k - 2])
                .mapToDouble(
                        k -> Math.log(residuals[k] / residuals[k - 1]) / Math.log(residuals[k - 1] / residuals[k - 2]))
                .toArray();
        assertThat(Vectors.largest(orders)).isGreaterThan(1.7);
    }

    @Test
    void theContinuumTangentFailsAtAnIncrementThatTheConsistentOneTakes() {
        Path plate = Decks.write(
                Decks.text(example("holed-plate")).replace("CPE8R", "CPS8").replace("450, 0.2", "2250, 0.2"));
        RunSummary consistent =
                Decks.run(plate, "tangent=consistent", "size=0.25").run();
        assertThat(consistent.completed()).isTrue();
        assertThat(Decks.run(plate, "tangent=continuum", "size=0.25").run().completed())
                .isFalse();
        assertThat(Decks.run(plate, "tangent=continuum").run().outcome().iterations())
                .isGreaterThan(2 * consistent.outcome().iterations());
    }

    /** Stein and Wriggers need 11 iterations. In uniaxial stress, lambda ln J + mu (b_lateral - 1) = 0. */
    @Test
    void aPlateIsStretchedToTwiceItsLengthInOneIncrement() {
        DeckReport report = Decks.run(
                Decks.write(
                        Grid.box("C3D8", new Vec3(10, 10, 1), 3, 3, 1).withSides()
                                + "*MATERIAL, NAME=M\n*HYPERELASTIC, STEIN-WRIGGERS\n168000, 0.4\n" + Decks.SECTION
                                + "*BOUNDARY\nX0, 1\nY0, 2\nZ0, 3\n*STEP, NLGEOM\n*STATIC\n*BOUNDARY\nX1, 1, 1, 10\n*NODE PRINT, NSET=Y1\nU\n*END STEP\n"),
                "size=1");
        assertThat(report.run().outcome().increments()).isOne();
        assertThat(report.run().outcome().iterations()).isLessThanOrEqualTo(11);
        double lateral = Math.pow(1 + Decks.lastRow(report).y() / 10, 2);
        assertThat(240000 * Math.log(2 * lateral)).isCloseTo(60000 * (1 - lateral), withinPercentage(0.1));
    }

    @Test
    void incrementsLandOnTimePointsAndAmplitudeCorners() throws IOException {
        DeckReport report = Decks.run(Decks.write(Decks.text(example("clamped-strip"))
                .replace("*STEP", "*TIME POINTS, NAME=T\n0.37, 1\n*AMPLITUDE, NAME=A\n0, 0, 0.61, 1, 1, 0.5\n*STEP")
                .replace("*DLOAD", "*DLOAD, AMPLITUDE=A")
                .replace("NSET=WATCH\nU", "NSET=WATCH, TIME POINTS=T\nU")));
        assertThat(journal(report).stream()
                        .filter(line -> line.path("on").asText().equals("converged"))
                        .map(line -> line.at("/event/load").asDouble()))
                .contains(0.37, 0.61, 1.0);
    }

    @Test
    void aRiksStepFollowsTheFallingLoad() {
        DeckReport report = Decks.run(Decks.write(Decks.ABAQUS
                + Decks.text(example("two-bar-truss"))
                        .replace("*STATIC\n0.1, 1", "*STATIC, RIKS\n0.1, 1, , 0.2, , 2, 2, -30")));
        assertThat(report.run().completed()).isTrue();
        assertThat(report.run().outcome().criticalPoints()).hasSize(1);
        assertThat(Decks.lastRow(report).y()).isBetween(-40.0, -30.0);
    }

    @Test
    void anInterruptedRunKeepsItsIncrementsAndItsJournal() throws IOException {
        AtomicBoolean cancelled = new AtomicBoolean();
        ProgressMonitor monitor = new ProgressMonitor(
                line -> cancelled.compareAndSet(false, line.contains("increment 3")), cancelled::get);
        DeckReport report = Decks.ADVISOR.run(
                example("yielding-tube"),
                Options.DEFAULT,
                new RunOptions(Decks.folder(), true, List.of(), ProbeLevel.AUTO, monitor));
        assertThat(report.run().outcome().increments()).isEqualTo(2);
        assertThat(Decks.lastRow(report).x()).isPositive();
        assertThat(Decks.raised(report)).isEmpty();
        List<JsonNode> journal = journal(report);
        assertThat(journal.get(0).path("format").asInt()).isOne();
        assertThat(journal.get(journal.size() - 1).path("reason").asText()).isEqualTo(ProgressMonitor.INTERRUPTED);
    }

    @Test
    void aRunThatReachesTheLimitOnIncrementsSaysSo() {
        List<Limit> limits = new ReferenceData().limits(Map.of("most-increments", 2.0));
        try (RuleController rules = new RuleController(new RuleBase(null), limits)) {
            Outcome outcome =
                    Analysis.run(new Elements(Decks.read(example("end-load")).model()), rules, solution -> {});
            assertThat(outcome.increments()).isEqualTo(2);
            assertThat(outcome.stop().reason()).contains("most-increments");
        }
    }

    @Test
    void theJournalObservesTheModelAndNotTheKnowledgeBase() throws IOException {
        assertThat(journal(Decks.run(example("mild-strip"))))
                .extracting(line -> line.path("fact").asText())
                .contains("Region")
                .doesNotContain("Limit", "Wording");
    }
}

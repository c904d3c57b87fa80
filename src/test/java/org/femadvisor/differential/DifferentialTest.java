package org.femadvisor.differential;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.femadvisor.Decks;
import org.femadvisor.advisor.DeckReport;
import org.femadvisor.advisor.FailOn;
import org.femadvisor.advisor.Finding;
import org.femadvisor.advisor.Options;
import org.femadvisor.advisor.RunOptions;
import org.femadvisor.advisor.calculix.CalculixRun;
import org.femadvisor.advisor.fact.Severity;
import org.femadvisor.fem.solver.Stop;
import org.femadvisor.format.YamlValue;
import org.femadvisor.format.inp.DeckParser;
import org.femadvisor.format.inp.Reading;
import org.femadvisor.format.inp.dialect.Dialect;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/**
 * Solves random decks on the core and with the installed CalculiX, when a number of decks is given. Each difference must be
 * one that the user is told of. The decks that fail stay in {@code target/differential}.
 */
class DifferentialTest {
    private static final double TOLERANCE = 0.05;
    /** Vibrations that the time step does not resolve depend on how each solver starts them. */
    private static final Set<String> TOLD =
            Set.of("dialect-trap", "brick-expansion", "missed-buckling-mode", "time-step-too-large");
    /** CalculiX locks beams and shells where the core does not. */
    private static final Set<String> TOLD_OF_THIN = Set.of("shear-locking", "membrane-locking");

    /** These say that the elements or the linear theory are off, which accounts for a difference up to {@link #ELEMENT_ERROR}. */
    private static final Set<String> TOLD_OF_ELEMENTS = Set.of("hourglassing", "stiff-simplex", "large-displacement");

    private static final double ELEMENT_ERROR = 0.15;
    private static final Pattern MEASURED = Pattern.compile("is (\\d+)% of what it should be");

    /** These faults of CalculiX are only remarked on, since they fade on a fine mesh. The meshes here are coarse. */
    private static final Set<String> ON_COARSE_MESHES =
            YamlValue.knowledge("conventions.yaml").entries().values().stream()
                    .filter(entry -> entry.get("effect").text().equals("fault-if-coarse"))
                    .map(entry -> entry.get("says").text())
                    .collect(Collectors.toSet());

    private enum Outcome {
        AGREE,
        DIFFER_AND_TOLD,
        AGREE_BUT_WARNED,
        CALCULIX_STOPS_AND_TOLD,
        /** It diverges or crashes, which the user sees. The tables that it printed before agree. */
        CALCULIX_FAILS_ITSELF,
        /** The core finds no equilibrium where CalculiX does, and says so. */
        CORE_STOPS,
        FAIL
    }

    private record Trial(Outcome outcome, String account) {}

    @Test
    void aSeedGivesOneDeckAndTheCoreReadsAllOfIt() {
        assertThat(RandomDeck.of(7)).isEqualTo(RandomDeck.of(7)).isNotEqualTo(RandomDeck.of(8));
        assertThat(LongStream.range(0, 60)
                        .mapToObj(seed ->
                                Reading.of(DeckParser.parse(Decks.write(RandomDeck.of(seed))), Dialect.CALCULIX)))
                .allSatisfy(reading -> {
                    assertThat(reading.damage()).isEmpty();
                    assertThat(reading.unread()).isEmpty();
                });
    }

    @Test
    @EnabledIfSystemProperty(named = "differential", matches = "\\d+")
    void theUserIsToldOfEveryDifference() {
        long first = Long.getLong("seed", 1) * 1_000_000;
        Map<Outcome, List<String>> trials = LongStream.range(first, first + Long.getLong("differential"))
                .parallel()
                .mapToObj(DifferentialTest::trial)
                .collect(Collectors.groupingBy(
                        Trial::outcome, TreeMap::new, Collectors.mapping(Trial::account, Collectors.toList())));
        trials.forEach((outcome, accounts) -> System.out.println(outcome + ": " + accounts.size()));
        assertThat(trials.getOrDefault(Outcome.FAIL, List.of()).size())
                .as("decks that fail")
                .isZero();
        assertThat(trials).containsKey(Outcome.AGREE);
        assertThat(trials.getOrDefault(Outcome.CORE_STOPS, List.of()).size())
                .as("decks at which only the core stops")
                .isLessThanOrEqualTo(Integer.getInteger("differential") / 200);
    }

    private static Trial trial(long seed) {
        try {
            Path folder = Decks.folder();
            String text = RandomDeck.of(seed);
            Trial trial = judgeOrFail(
                    Decks.write(folder.resolve("job.inp"), text.getBytes(StandardCharsets.UTF_8)),
                    text,
                    RandomDeck.motionOf(seed));
            if (trial.outcome() != Outcome.AGREE) {
                System.out.println(seed + " " + trial.outcome() + " " + trial.account());
            }
            if (trial.outcome() == Outcome.FAIL || trial.outcome() == Outcome.CORE_STOPS) {
                Decks.write(Path.of("target", "differential", seed + ".inp"), text.getBytes(StandardCharsets.UTF_8));
            }
            try (Stream<Path> files = Files.walk(folder)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
            return trial;
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException("CalculiX could not be run", e);
        }
    }

    /** An exception of the product fails its deck, and must not hide the decks after it. */
    private static Trial judgeOrFail(Path deck, String text, double motion) throws IOException, InterruptedException {
        try {
            return judge(deck, text, motion);
        } catch (RuntimeException e) {
            return new Trial(Outcome.FAIL, e + " at " + e.getStackTrace()[0]);
        }
    }

    private static Trial judge(Path deck, String text, double motion) throws IOException, InterruptedException {
        Process calculix = new ProcessBuilder(CalculixRun.program(), "-i", "job")
                .directory(deck.getParent().toFile())
                .redirectErrorStream(true)
                .redirectOutput(deck.resolveSibling("job.log").toFile())
                .start();
        DeckReport report = Decks.ADVISOR.run(
                deck,
                new Options(null, null, FailOn.NEVER, false),
                RunOptions.DEFAULT.into(deck.resolveSibling("ours")));
        boolean ended = calculix.waitFor(6, TimeUnit.SECONDS);
        calculix.destroyForcibly().waitFor();
        String log = Files.readString(deck.resolveSibling("job.log"), StandardCharsets.ISO_8859_1);
        List<Finding> raised = report.findings().stream()
                .flatMap(finding -> Stream.concat(Stream.of(finding), finding.consequences().stream()))
                .filter(finding -> finding.severity() != Severity.INFO || ON_COARSE_MESHES.contains(finding.message()))
                .toList();
        boolean thin = text.contains("*SHELL") || text.contains("*BEAM");
        List<String> told = raised.stream()
                .filter(finding -> TOLD.contains(finding.rule()) || (thin && TOLD_OF_THIN.contains(finding.rule())))
                .map(Finding::message)
                .toList();
        if (report.run() == null
                || raised.stream().anyMatch(finding -> finding.rule().equals("unbalanced"))) {
            return new Trial(
                    Outcome.FAIL,
                    report.refusal()
                            + raised.stream()
                                    .filter(finding -> finding.severity() == Severity.ERROR)
                                    .map(Finding::message)
                                    .toList());
        }
        boolean finished = ended && log.contains("Job finished") && !log.contains("*ERROR");
        String error = log.lines()
                .filter(line -> line.contains("*ERROR"))
                .findFirst()
                .orElse(ended ? "crash" : "no end")
                .strip();
        if (!finished
                && (!told.isEmpty() || raised.stream().anyMatch(finding -> finding.severity() == Severity.ERROR))) {
            return new Trial(Outcome.CALCULIX_STOPS_AND_TOLD, error);
        }
        if (!finished && error.matches(".*(reading|calinput|CalculiX).*")) {
            return new Trial(Outcome.FAIL, "CalculiX refuses the deck: " + error);
        }
        if (error.contains("arpack")) {
            return new Trial(Outcome.CALCULIX_FAILS_ITSELF, error);
        }
        Stop stop = report.run().outcome().stop();
        if (stop != null && finished && told.isEmpty()) {
            return new Trial(Outcome.CORE_STOPS, stop.reason());
        }
        PrintedTables theirs = new PrintedTables(deck.resolveSibling("job.dat"), finished);
        PrintedTables.Difference difference =
                new PrintedTables(deck.resolveSibling("ours").resolve("job.dat"), true).from(theirs, motion);
        String account =
                String.format(Locale.ROOT, "%s differ by %.3g %s", difference.place(), difference.size(), told);
        if ((finished && (theirs.isEmpty() || stop != null)) || difference.size() > TOLERANCE) {
            boolean coarse = raised.stream().anyMatch(finding -> difference.size() < accountedFor(finding));
            return new Trial(told.isEmpty() && !coarse ? Outcome.FAIL : Outcome.DIFFER_AND_TOLD, account);
        }
        if (!finished) {
            return new Trial(Outcome.CALCULIX_FAILS_ITSELF, error);
        }
        return new Trial(
                difference.size() < 0.01 && !told.isEmpty() ? Outcome.AGREE_BUT_WARNED : Outcome.AGREE, account);
    }

    /** The difference that a warning of poor elements or of linear theory accounts for. */
    private static double accountedFor(Finding finding) {
        Matcher measured = MEASURED.matcher(finding.message());
        if (finding.rule().equals("large-displacement") && measured.find()) {
            return Math.max(ELEMENT_ERROR, Math.abs(Double.parseDouble(measured.group(1)) / 100 - 1));
        }
        return TOLD_OF_ELEMENTS.contains(finding.rule()) ? ELEMENT_ERROR : 0;
    }
}

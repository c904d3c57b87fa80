package org.femadvisor.report;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.femadvisor.advisor.DeckReport;
import org.femadvisor.advisor.Finding;
import org.femadvisor.advisor.RepairReport;
import org.femadvisor.advisor.RunSummary;
import org.femadvisor.advisor.Verdict;
import org.femadvisor.advisor.fact.NotChecked;
import org.femadvisor.advisor.fact.Severity;
import org.femadvisor.advisor.fact.Words;
import org.femadvisor.fem.solver.Outcome;
import org.femadvisor.fem.solver.Stop;

/** The report for a person at a terminal. */
public final class TextReport {
    private static final int INDENT = 11;
    private static final int MOST_LISTED = 6;
    private static final int MOST_DIFF_LINES = 24;

    private final Screen screen;
    private final String program;
    private final StringBuilder text = new StringBuilder();
    private int number;
    private String deckName = "";

    /** {@code program} is what the user types before a command: the launcher's name and a blank, or nothing. */
    private TextReport(Screen screen, String program) {
        this.screen = screen;
        this.program = program;
    }

    public static String of(List<DeckReport> decks, Screen screen, String program) {
        TextReport report = new TextReport(screen, program);
        decks.stream().filter(deck -> deck.dialect() != null).forEach(report::deck);
        if (decks.size() > 1) {
            report.text
                    .append(Words.count(decks.size(), "deck"))
                    .append(": ")
                    .append(tally(decks.stream()
                            .flatMap(deck -> deck.findings().stream())
                            .toList()))
                    .append('\n');
        }
        return report.text.toString().stripTrailing() + "\n";
    }

    /** What was changed, before the report on the copy. A long diff is cut. */
    public static String of(RepairReport repair, Screen screen) {
        TextReport report = new TextReport(screen, "");
        List<String> diff = repair.diff().lines().toList();
        diff.stream()
                .limit(MOST_DIFF_LINES)
                .forEach(line -> report.text
                        .append(screen.styled(diffColour(line), Screen.plain(line)))
                        .append('\n'));
        report.text
                .append(
                        diff.size() > MOST_DIFF_LINES
                                ? "... and " + Words.count(diff.size() - MOST_DIFF_LINES, "more line")
                                        + ", which --format json gives\n"
                                : "")
                .append(diff.isEmpty() ? "" : "\n");
        report.text
                .append(Screen.plain(
                        repair.output() == null
                                ? "Nothing in " + repair.original() + " was repaired, so no copy was written."
                                : "Wrote " + repair.output() + "."))
                .append('\n');
        repair.applied().forEach(line -> report.labelled("repaired", line));
        repair.left().forEach(line -> report.labelled("left", line));
        return report.text + "\n";
    }

    private static String diffColour(String line) {
        if (line.startsWith("+")) {
            return "32";
        }
        return line.startsWith("-") ? "31" : "0";
    }

    private void deck(DeckReport deck) {
        Verdict verdict = deck.verdict();
        deckName = deck.file().toString().matches(".*\\.(sta|cvg|msg|log|dat)")
                ? "DECK"
                : deck.file().toString();
        verdict.findings().forEach(this::finding);
        for (Finding waived : verdict.waived()) {
            text.append(screen.paragraph(
                    "waived[" + waived.rule() + "] ",
                    INDENT,
                    waived.place() + "  " + waived.message() + " Reason: " + waived.waiver()));
        }
        for (NotChecked gap : verdict.notChecked()) {
            text.append(screen.paragraph(
                    screen.styled("2", "not checked") + " ", INDENT + 1, gap.place() + "  " + gap.reason()));
        }
        if (!verdict.waived().isEmpty() || !verdict.notChecked().isEmpty()) {
            text.append('\n');
        }
        String units = verdict.units().isEmpty() ? "units not evident" : "units " + verdict.units();
        text.append(screen.paragraph(
                "",
                2,
                deck.file() + " (" + Objects.requireNonNull(deck.dialect()).title() + ", " + units + "): "
                        + tally(verdict.findings())));
        if (deck.run() != null) {
            run(deck.run());
        }
        text.append('\n');
    }

    private static String tally(List<Finding> findings) {
        long errors = findings.stream()
                .filter(finding -> finding.severity() == Severity.ERROR)
                .count();
        long warnings = findings.stream()
                .filter(finding -> finding.severity() == Severity.WARNING)
                .count();
        return errors + warnings == 0
                ? "no errors or warnings."
                : Words.count(errors, "error") + ", " + Words.count(warnings, "warning") + ".";
    }

    private void run(RunSummary run) {
        Outcome outcome = run.outcome();
        Stop stop = outcome.stop();
        if (stop != null) {
            labelled(
                    "stopped",
                    "at " + Words.percent(outcome.loadFactor()) + " of step "
                            + stop.step().number() + " at " + stop.place() + ": " + stop.reason());
        }
        labelled(
                stop == null ? "solved" : "work",
                Words.count(outcome.unknowns(), "unknown") + ", " + Words.count(outcome.increments(), "increment")
                        + ", " + Words.count(outcome.iterations(), "iteration") + ", "
                        + Words.count(outcome.factorisations(), "factorisation"));
        run.peaks().forEach(peak -> labelled("", peak));
        run.trust()
                .forEach(trust -> labelled(
                        trust.equals(run.trust().get(0)) ? "verdict" : "",
                        trust.result() + ": " + trust.standing() + "; " + trust.reason()));
        labelled("results", run.folder().toString());
    }

    private void finding(Finding finding) {
        String colour = switch (finding.severity()) {
            case ERROR -> "1;31";
            case WARNING -> "1;33";
            case INFO -> "1;36";
        };
        text.append(screen.paragraph(
                screen.styled(colour, finding.severity().id() + "[" + finding.rule() + "]") + " ",
                2,
                finding.place() + "  " + finding.message()));
        number++;
        if (finding.severity() != Severity.INFO && !finding.source().isEmpty()) {
            String source =
                    finding.source().length() > 100 ? finding.source().substring(0, 100) + "..." : finding.source();
            text.append("  ")
                    .append(finding.place().line())
                    .append(" | ")
                    .append(Screen.plain(source))
                    .append('\n');
        }
        labelled("because", String.join("; ", finding.reasons()));
        String certainty =
                finding.certainty() < 1 ? "certainty " + Words.percent(Math.min(0.99, finding.certainty())) : "";
        if (finding.measurement().isEmpty()) {
            labelled("", certainty);
        } else {
            labelled("measured", finding.measurement() + (certainty.isEmpty() ? "" : "; " + certainty));
        }
        listed(
                "so",
                finding.consequences(),
                effect -> effect.message() + Words.andMore(1 + effect.others().size()) + " [" + effect.rule() + "]");
        listed("also", finding.others(), other -> other.place() + "  " + other.message());
        labelled(finding.severity() == Severity.INFO ? "note" : "fix", finding.advice());
        if (finding.severity() != Severity.INFO) {
            labelled(
                    "more",
                    (finding.fixable() ? program + "fix " + deckName + "  |  " : "") + program + "why " + number
                            + "  |  " + program + "explain " + finding.rule());
        }
        text.append('\n');
    }

    private void listed(String label, List<Finding> findings, Function<Finding, String> line) {
        findings.stream().limit(MOST_LISTED).forEach(finding -> labelled(label, line.apply(finding)));
        if (findings.size() > MOST_LISTED) {
            labelled(label, (findings.size() - MOST_LISTED) + " more, which --format json lists");
        }
    }

    private void labelled(String label, String content) {
        if (!content.isEmpty()) {
            text.append(screen.paragraph(
                    "  " + screen.bold(label) + " ".repeat(INDENT - 2 - label.length()), INDENT, content));
        }
    }
}

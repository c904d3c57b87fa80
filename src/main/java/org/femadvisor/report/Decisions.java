package org.femadvisor.report;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.femadvisor.advisor.AuditReport;
import org.femadvisor.advisor.fact.Words;
import org.femadvisor.advisor.journal.Decision;
import org.femadvisor.advisor.journal.History;
import org.femadvisor.advisor.journal.Reason;
import org.femadvisor.fem.analysis.Controller;
import org.femadvisor.fem.analysis.Plan;
import org.femadvisor.format.FortranNumbers;
import org.femadvisor.format.Refusal;

/** A solver's decisions as terminal text. */
public final class Decisions {
    private static final int MOST_ATTEMPTS = 40;

    private Decisions() {}

    /** One line on an attempt: what was tried, and how it ended. */
    static String headline(History.RecordedAttempt attempt) {
        String start = "Step " + attempt.step() + ", increment " + attempt.increment() + ", from "
                + Words.percent(attempt.load()) + ": ";
        String ending =
                (attempt.kept() ? "kept" : "given up") + " after " + Words.count(attempt.iterations(), "iteration");
        if (attempt.decisions().isEmpty()) {
            return start + ending;
        }
        if (!(attempt.decisions().get(0) instanceof Decision.AtEquilibrium first)) {
            return start + "one linear solve";
        }
        Controller.Next next = first.next().orElse(null);
        if (next instanceof Controller.Halt halt) {
            return start + "halted, because " + halt.reason();
        }
        if (next instanceof Controller.Attempt planned) {
            Plan plan = planned.plan();
            return start + Words.id(plan.control()) + " control, size " + Words.number(plan.size()) + ", "
                    + Words.id(plan.method()) + "; " + ending;
        }
        return start + ending;
    }

    /** The choices that were neither a default nor the routine of iterating. */
    static List<String> notable(History.RecordedAttempt attempt) {
        return attempt.reasons().stream()
                .filter(reason -> !reason.by().equals("default")
                        && !reason.choice().equals("arc")
                        && !Set.of("accept", "reuse", "mixed").contains(reason.value()))
                .map(Decisions::choice)
                .distinct()
                .toList();
    }

    public static String audit(AuditReport audit, Screen screen) {
        StringBuilder text = new StringBuilder(screen.bold(audit.solver() + " job: " + audit.state())).append('\n');
        audit.account().forEach(line -> text.append(screen.paragraph("  ", 2, line)));
        List<History.RecordedAttempt> attempts = audit.history().attempts();
        List<History.RecordedAttempt> wasted = audit.history().wasted();
        if (!attempts.isEmpty()) {
            text.append(screen.paragraph(
                    "  ",
                    2,
                    Words.count(
                                    attempts.stream()
                                            .filter(History.RecordedAttempt::kept)
                                            .count(),
                                    "increment") + " and "
                            + Words.count(History.iterations(attempts), "iteration") + ", of which "
                            + History.iterations(wasted) + " were wasted on "
                            + Words.count(wasted.size(), "failed attempt") + "."));
        }
        List<History.RecordedAttempt> decided = attempts.stream()
                .filter(attempt -> !attempt.decisions().isEmpty())
                .toList();
        decided.stream()
                .flatMap(attempt -> attempt.reasons().stream())
                .collect(Collectors.groupingBy(Reason::by, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .map(entry -> entry.getValue() + " by " + entry.getKey())
                .reduce((a, b) -> a + ", " + b)
                .ifPresent(tally -> text.append(screen.paragraph("  ", 2, "Choices: " + tally + ".")));
        decided.stream().limit(MOST_ATTEMPTS).forEach(attempt -> {
            text.append(screen.paragraph(attempt.equals(decided.get(0)) ? "\n" : "", 2, headline(attempt)));
            notable(attempt).forEach(line -> text.append(screen.paragraph("    ", 6, line)));
        });
        return text
                + (decided.isEmpty()
                        ? ""
                        : screen.paragraph(
                                "",
                                0,
                                (decided.size() > MOST_ATTEMPTS
                                                ? "... and " + (decided.size() - MOST_ATTEMPTS) + " more. "
                                                : "")
                                        + "'why increment N' shows the evidence and the alternatives rejected; --format json has them all."))
                + "\n";
    }

    /** An attempt with the grounds of each choice. Each choice is one block that starts two blanks in. */
    public static String why(History.RecordedAttempt attempt) {
        StringBuilder text = new StringBuilder(headline(attempt)).append('\n');
        for (Decision decision : attempt.decisions()) {
            List<Reason> reasons = decision.transcript().reasons().stream()
                    .filter(reason -> !(decision instanceof Decision.AfterIteration)
                            || !reason.by().equals("default"))
                    .toList();
            if (!reasons.isEmpty()) {
                text.append("  given " + evidence(decision) + "\n");
            }
            for (Reason reason : reasons) {
                text.append("  " + choice(reason) + "\n      by the rule \"" + reason.rule() + "\"\n");
                reason.rejected().forEach(other -> text.append("      rejected " + other + "\n"));
            }
        }
        return text.toString();
    }

    private static String choice(Reason reason) {
        return reason.choice() + " " + reason.value() + " (" + reason.by() + "): " + reason.reason();
    }

    /** The figures of an event that say something. */
    private static String evidence(Decision decision) {
        return decision.transcript().evidence().entrySet().stream()
                .filter(entry -> !Set.of("false", "null", "none", "0", "0.0").contains(entry.getValue()))
                .map(entry -> figure(entry.getKey(), entry.getValue()))
                .collect(Collectors.joining(", "));
    }

    private static String figure(String name, String value) {
        if (value.equals("true")) {
            return name;
        }
        double number = FortranNumbers.real(value);
        return name + " " + (Double.isNaN(number) ? value : Words.digits(number, 3));
    }

    /** The blocks of {@link #why} that a question names; all of them if it names none. */
    public static String about(String question, boolean anyIncrement, List<String> increments) {
        String asked = question.replaceAll("(in |at )?(inc|step)\\w* +\\d+", "")
                .replaceAll("cut ?back|smaller|larger", "size")
                .replaceAll("[^a-z]+", "-");
        Predicate<String> named = block -> block.startsWith("  ")
                && !block.startsWith("  given")
                && Arrays.stream(block.strip().split(" ", 3))
                        .limit(2)
                        .anyMatch(word -> word.length() > 3 && asked.contains(word));
        for (String increment : increments) {
            List<String> blocks = List.of(increment.split("(?m)^(?=Step |  \\S)", -1));
            if (blocks.stream().anyMatch(named)) {
                return IntStream.range(0, blocks.size())
                        .filter(k -> blocks.get(k).startsWith("Step")
                                || named.test(blocks.get(k))
                                || (blocks.get(k).startsWith("  given")
                                        && blocks.stream()
                                                .skip(k + 1L)
                                                .takeWhile(block -> !block.startsWith("  given"))
                                                .anyMatch(named)))
                        .mapToObj(blocks::get)
                        .collect(Collectors.joining());
            }
        }
        if (anyIncrement) {
            throw new Refusal(
                    "no choice of the last run is called that. Write the number of a finding, or: why increment 1");
        }
        return String.join("", increments);
    }
}

package org.femadvisor.shell;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.femadvisor.advisor.Advisor;
import org.femadvisor.advisor.DeckReport;
import org.femadvisor.advisor.Finding;
import org.femadvisor.advisor.ProbeLevel;
import org.femadvisor.advisor.RunOptions;
import org.femadvisor.advisor.RunSummary;
import org.femadvisor.advisor.fact.Severity;
import org.femadvisor.advisor.fact.Words;
import org.femadvisor.advisor.steering.Pins;
import org.femadvisor.fem.solver.Outcome;
import org.femadvisor.format.Refusal;
import org.femadvisor.report.Screen;

/** Solves the last deck as the rules would and with some choices pinned, and sets the two side by side. */
record WhatIfCommand(ShellContext context, LastResult last) {
    ShellCommand command() {
        return new ShellCommand(
                "what-if",
                "NAME=VALUE...",
                "Solve the last deck again with choices pinned, or no-advice, and compare",
                List.of(Flag.RULES, Flag.SETTINGS),
                this::compare);
    }

    private int compare(Arguments arguments) {
        List<String> pins = arguments.operands();
        boolean advised = !pins.equals(List.of("no-advice"));
        if (pins.isEmpty()) {
            throw new Refusal("what-if needs a choice. Write " + context.program()
                    + "what-if tangent=continuum, or what-if no-advice.");
        }
        if (advised) {
            pins.forEach(Pins::parse);
        }
        Advisor advisor = context.advisor(arguments.path(Flag.RULES));
        RunOptions asAdvised = RunOptions.DEFAULT.withProbes(ProbeLevel.NONE).withMonitor(context.monitor());
        RunOptions variant = advised ? asAdvised.withPins(pins) : asAdvised.withoutAdvice();
        Map<String, String> plain = column(advisor.trial(last.deck(), last.options(arguments), asAdvised));
        Map<String, String> pinned = column(advisor.trial(last.deck(), last.options(arguments), variant));
        int width = plain.values().stream().mapToInt(String::length).max().orElse(0) + 3;
        String row = "%-27s%-" + Math.max(14, width) + "s%s%n";
        context.print(Screen.plain(last.deck().toString()) + "\n"
                + context.screen()
                        .bold(String.format(row, "", "as advised", String.join(" ", pins))
                                .stripTrailing()) + "\n");
        Stream.concat(plain.keySet().stream(), pinned.keySet().stream())
                .distinct()
                .forEach(name -> context.print(Screen.plain(
                                String.format(row, name, plain.getOrDefault(name, "-"), pinned.getOrDefault(name, "-"))
                                        .stripTrailing())
                        + "\n"));
        return Exit.DONE;
    }

    private static Map<String, String> column(DeckReport report) {
        RunSummary run = report.run();
        if (run == null) {
            throw new Refusal(
                    report.refusal().isEmpty()
                            ? report.file() + " has errors that keep it from being solved. Mend those that check shows."
                            : report.refusal());
        }
        Outcome outcome = run.outcome();
        Map<String, String> cells = new LinkedHashMap<>();
        cells.put("ending", run.completed() ? "completed" : "stopped at " + Words.percent(outcome.loadFactor()));
        cells.put("increments", Integer.toString(outcome.increments()));
        cells.put("iterations", Integer.toString(outcome.iterations()));
        cells.put("factorisations", Integer.toString(outcome.factorisations()));
        outcome.criticalPoints().stream()
                .findFirst()
                .ifPresent(point -> cells.put("first critical point", Words.digits(point.loadFactor(), 4)));
        run.peaks().stream()
                .map(peak -> peak.split(" (?=[-\\d])", 2))
                .forEach(sides -> cells.put(sides[0], sides[sides.length - 1]));
        cells.put(
                "findings",
                report.findings().stream()
                        .filter(finding -> finding.severity() != Severity.INFO)
                        .map(Finding::rule)
                        .distinct()
                        .reduce((a, b) -> a + ", " + b)
                        .orElse("none"));
        return cells;
    }
}

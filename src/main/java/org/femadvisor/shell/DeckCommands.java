package org.femadvisor.shell;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.femadvisor.advisor.Advisor;
import org.femadvisor.advisor.DeckReport;
import org.femadvisor.advisor.RepairReport;
import org.femadvisor.advisor.RunOptions;
import org.femadvisor.report.JsonReport;
import org.femadvisor.report.SarifReport;
import org.femadvisor.report.TextReport;

/** The commands that work on decks. */
final class DeckCommands {
    private final Desk desk;
    private final LastResult last;

    DeckCommands(Desk desk, LastResult last) {
        this.desk = desk;
        this.last = last;
    }

    List<Verb> verbs() {
        return List.of(
                new Verb(
                        "check",
                        "DECK...",
                        "Inspect decks, or folders of decks, without solving",
                        withCommon(),
                        this::check),
                new Verb(
                        "run",
                        "DECK",
                        "Check a deck, solve it, write the results and explain them",
                        withCommon(Flag.OUT, Flag.PROBES, Flag.NO_ADVICE, Flag.SET, Flag.FIX, Flag.GUESS),
                        this::run),
                new Verb(
                        "fix",
                        "DECK",
                        "Diagnose as run does, write a repaired copy and check that",
                        withCommon(Flag.OUT_FILE, Flag.PROBES, Flag.GUESS),
                        this::fix));
    }

    private static List<Flag> withCommon(Flag... own) {
        return Stream.concat(
                        Arrays.stream(own),
                        Stream.of(Flag.FORMAT, Flag.FAIL_ON, Flag.DIALECT, Flag.RULES, Flag.SETTINGS))
                .toList();
    }

    private Advisor advisor(Arguments arguments) {
        Advisor advisor = desk.advisor(arguments.path(Flag.RULES));
        advisor.warmUp();
        return advisor;
    }

    private int check(Arguments arguments) {
        List<Path> decks = desk.decks(arguments);
        Advisor advisor = advisor(arguments);
        return report(arguments, advisor, advisor.check(decks, arguments.options()));
    }

    private int run(Arguments arguments) {
        Path deck = desk.deck(arguments);
        Advisor advisor = advisor(arguments);
        RunOptions run = arguments.runOptions(desk.watch());
        if (arguments.has(Flag.FIX)) {
            RepairReport repair = advisor.fix(deck, arguments.options(), run, null, arguments.has(Flag.GUESS));
            if (repair.result().refusal().isEmpty()) {
                desk.aside(
                        TextReport.of(repair, desk.screen()), arguments.format().equals("text"));
            }
            deck = Objects.requireNonNullElse(repair.output(), deck);
        }
        DeckReport report = advisor.run(deck, arguments.options(), run);
        int code = report(arguments, advisor, List.of(report));
        if (report.run() == null && report.refusal().isEmpty()) {
            desk.complain("not solved, because of these findings. Mend them, or pass --fail-on never to try anyway.");
        }
        return code;
    }

    private int fix(Arguments arguments) {
        Advisor advisor = advisor(arguments);
        RepairReport repair = advisor.fix(
                desk.deck(arguments),
                arguments.options(),
                arguments.runOptions(desk.watch()),
                arguments.path(Flag.OUT_FILE),
                arguments.has(Flag.GUESS));
        List<DeckReport> result = List.of(repair.result());
        if (!repair.result().refusal().isEmpty()) {
            return report(arguments, advisor, result);
        }
        if (arguments.format().equals("json")) {
            desk.print(JsonReport.of(repair));
            last.keep(result);
        } else {
            desk.aside(TextReport.of(repair, desk.screen()), arguments.format().equals("text"));
            report(arguments, advisor, result);
        }
        return Exit.ofFindings(result, arguments.options().failOn());
    }

    private int report(Arguments arguments, Advisor advisor, List<DeckReport> decks) {
        if (decks.size() > 1 || decks.stream().anyMatch(deck -> deck.dialect() != null)) {
            desk.print(
                    switch (arguments.format()) {
                        case "json" -> JsonReport.of(decks);
                        case "sarif" -> SarifReport.of(decks, advisor.library(), Advisor.version());
                        default -> TextReport.of(decks, desk.screen(), desk.program());
                    });
            last.keep(decks);
        }
        decks.stream()
                .map(DeckReport::refusal)
                .filter(refusal -> !refusal.isEmpty())
                .distinct()
                .forEach(desk::complain);
        return Exit.of(decks, arguments.options().failOn());
    }
}

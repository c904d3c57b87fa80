package org.femadvisor.shell;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.femadvisor.advisor.Advisor;
import org.femadvisor.advisor.DeckReport;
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
                        withCommon(Flag.OUT),
                        this::run));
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
        DeckReport report = advisor.run(deck, arguments.options(), new RunOptions(arguments.path(Flag.OUT)));
        int code = report(arguments, advisor, List.of(report));
        if (report.run() == null && report.refusal().isEmpty()) {
            desk.complain("not solved, because of these findings. Mend them, or pass --fail-on never to try anyway.");
        }
        return code;
    }

    private int report(Arguments arguments, Advisor advisor, List<DeckReport> decks) {
        if (decks.size() > 1 || decks.stream().anyMatch(deck -> deck.dialect() != null)) {
            desk.print(
                    switch (arguments.format()) {
                        case "json" -> JsonReport.of(decks);
                        case "sarif" -> SarifReport.of(decks, advisor.library(), Main.version());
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

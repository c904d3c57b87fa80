package org.femadvisor.shell;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.femadvisor.advisor.Advisor;
import org.femadvisor.advisor.AuditReport;
import org.femadvisor.advisor.DeckReport;
import org.femadvisor.advisor.RepairReport;
import org.femadvisor.advisor.RunOptions;
import org.femadvisor.advisor.RunSummary;
import org.femadvisor.advisor.journal.History;
import org.femadvisor.format.Refusal;
import org.femadvisor.format.output.Page;
import org.femadvisor.report.Decisions;
import org.femadvisor.report.HtmlReport;
import org.femadvisor.report.JsonReport;
import org.femadvisor.report.SarifReport;
import org.femadvisor.report.TextReport;
import org.jspecify.annotations.Nullable;

/** The commands that work on decks. */
final class DeckCommands {
    private static final String OTHER_PAGE = "name another file with --report";

    private final ShellContext context;
    private final LastResult last;

    DeckCommands(ShellContext context, LastResult last) {
        this.context = context;
        this.last = last;
    }

    List<ShellCommand> commands() {
        return List.of(
                new ShellCommand(
                        "check",
                        "DECK...",
                        "Inspect decks, or folders of decks, without solving",
                        withCommon(Flag.REPORT),
                        this::check),
                new ShellCommand(
                        "run",
                        "DECK",
                        "Check a deck, solve it, write the results and explain them",
                        withCommon(Flag.OUT, Flag.PROBES, Flag.NO_ADVICE, Flag.SET, Flag.FIX, Flag.GUESS, Flag.SOLVER),
                        this::run),
                new ShellCommand(
                        "fix",
                        "DECK",
                        "Diagnose as run does, write a repaired copy and check that",
                        withCommon(Flag.OUT_FILE, Flag.PROBES, Flag.GUESS),
                        this::fix),
                new ShellCommand(
                        "audit",
                        "PATH",
                        "Review an output folder of run, or a CalculiX or Abaqus job",
                        List.of(
                                Flag.REPLAY,
                                Flag.REPORT,
                                Flag.PROBES,
                                Flag.FORMAT,
                                Flag.FAIL_ON,
                                Flag.RULES,
                                Flag.SETTINGS),
                        this::audit));
    }

    private static List<Flag> withCommon(Flag... own) {
        return Stream.concat(
                        Arrays.stream(own),
                        Stream.of(Flag.FORMAT, Flag.FAIL_ON, Flag.DIALECT, Flag.RULES, Flag.SETTINGS))
                .toList();
    }

    private Advisor advisor(Arguments arguments) {
        Advisor advisor = context.advisor(arguments.path(Flag.RULES));
        advisor.warmUp();
        return advisor;
    }

    private int check(Arguments arguments) {
        List<Path> decks = context.decks(arguments);
        Path page = reservedPage(arguments);
        Advisor advisor = context.advisor(arguments.path(Flag.RULES));
        advisor.warmUpCheck();
        List<DeckReport> reports = advisor.check(decks, arguments.options());
        if (arguments.has(Flag.REPORT) && reports.size() > 1) {
            throw new Refusal("--report shows one deck. Name only one.");
        }
        int code = report(arguments, advisor, reports);
        page(page, reports.get(0), History.NONE, List.of());
        return code;
    }

    private static @Nullable Path reservedPage(Arguments arguments) {
        Path file = arguments.path(Flag.REPORT);
        if (file != null) {
            Page.reserve(file, OTHER_PAGE);
        }
        return file;
    }

    private static void page(@Nullable Path file, DeckReport report, History history, List<String> account) {
        if (file != null && report.dialect() != null) {
            Page.write(file, HtmlReport.of(report, history, account), OTHER_PAGE);
        }
    }

    private static String pageOfRun(DeckReport report) {
        RunSummary solved = report.run();
        return solved != null
                ? HtmlReport.of(report, solved.history(), List.of())
                : HtmlReport.of(
                        report,
                        History.NONE,
                        List.of("The deck was not solved. The result files beside this page are from an earlier run."));
    }

    private int audit(Arguments arguments) {
        Path page = reservedPage(arguments);
        Advisor advisor = advisor(arguments);
        AuditReport audit = advisor.audit(
                context.job(arguments),
                arguments.options(),
                arguments.runOptions(context.monitor()),
                arguments.has(Flag.REPLAY));
        List<DeckReport> result = List.of(audit.result());
        if (!audit.result().refusal().isEmpty()) {
            return report(arguments, advisor, result);
        }
        if (arguments.format().equals("sarif")) {
            report(arguments, advisor, result);
        } else {
            context.print(
                    arguments.format().equals("json")
                            ? JsonReport.of(audit)
                            : Decisions.audit(audit, context.screen())
                                    + TextReport.of(result, context.screen(), context.program()));
            last.keep(result, audit.history());
        }
        page(page, audit.result(), audit.history(), audit.account());
        return Exit.ofFindings(result, arguments.options().failOn());
    }

    private int run(Arguments arguments) {
        Path deck = context.deck(arguments);
        Advisor advisor = advisor(arguments);
        RunOptions run = arguments.runOptions(context.monitor());
        if (arguments.has(Flag.FIX)) {
            RepairReport repair = advisor.fix(deck, arguments.options(), run, null, arguments.has(Flag.GUESS));
            if (!repair.result().refusal().isEmpty()) {
                return report(arguments, advisor, List.of(repair.result()));
            }
            context.aside(
                    TextReport.of(repair, context.screen()), arguments.format().equals("text"));
            deck = Objects.requireNonNullElse(repair.output(), deck);
        }
        DeckReport report = arguments.get(Flag.SOLVER).orElse("").equals("ccx")
                ? advisor.runCalculix(deck, arguments.options(), run, DeckCommands::pageOfRun)
                : advisor.run(deck, arguments.options(), run, DeckCommands::pageOfRun);
        int code = report(arguments, advisor, List.of(report));
        if (report.run() == null && report.refusal().isEmpty()) {
            context.complain(
                    "not solved, because of these findings. Mend them, or pass --fail-on never to try anyway.");
        }
        if (report.earlierResults() != null) {
            context.complain("the results in "
                    + report.earlierResults().toAbsolutePath().normalize() + " are from an earlier run.");
        }
        return code;
    }

    private int fix(Arguments arguments) {
        Advisor advisor = advisor(arguments);
        RepairReport repair = advisor.fix(
                context.deck(arguments),
                arguments.options(),
                arguments.runOptions(context.monitor()),
                arguments.path(Flag.OUT_FILE),
                arguments.has(Flag.GUESS));
        List<DeckReport> result = List.of(repair.result());
        if (!repair.result().refusal().isEmpty()) {
            return report(arguments, advisor, result);
        }
        if (arguments.format().equals("json")) {
            context.print(JsonReport.of(repair));
            last.keep(result, History.NONE);
        } else {
            context.aside(
                    TextReport.of(repair, context.screen()), arguments.format().equals("text"));
            report(arguments, advisor, result);
        }
        return Exit.ofFindings(result, arguments.options().failOn());
    }

    private int report(Arguments arguments, Advisor advisor, List<DeckReport> decks) {
        if (decks.size() > 1 || decks.stream().anyMatch(deck -> deck.dialect() != null)) {
            context.print(
                    switch (arguments.format()) {
                        case "json" -> JsonReport.of(decks);
                        case "sarif" -> SarifReport.of(decks, advisor.library(), Advisor.version());
                        default -> TextReport.of(decks, context.screen(), context.program());
                    });
            RunSummary solved = decks.get(0).run();
            last.keep(decks, solved == null ? History.NONE : solved.history());
        }
        complain(decks);
        return Exit.of(decks, arguments.options().failOn());
    }

    /** Each reason once. Among several decks, one that does not name its deck gets the name of the first that it stops. */
    private void complain(List<DeckReport> decks) {
        Set<String> told = new HashSet<>();
        for (DeckReport deck : decks) {
            if (!deck.refusal().isEmpty() && told.add(deck.refusal())) {
                boolean clear =
                        decks.size() == 1 || deck.refusal().contains(deck.file().toString());
                context.complain(clear ? deck.refusal() : deck.file() + ": " + deck.refusal());
            }
        }
    }
}

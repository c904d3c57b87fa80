package org.femadvisor.shell;

import java.util.List;
import java.util.stream.Collectors;
import org.femadvisor.advisor.ProgressMonitor;
import org.femadvisor.advisor.inference.Article;
import org.femadvisor.format.Refusal;
import org.femadvisor.report.Explanations;
import org.femadvisor.report.JsonReport;

/** The commands that explain. */
final class KnowledgeCommands {
    private final ShellContext context;
    private final LastResult last;

    KnowledgeCommands(ShellContext context, LastResult last) {
        this.context = context;
        this.last = last;
    }

    List<ShellCommand> commands() {
        return List.of(
                new ShellCommand(
                        "why",
                        "N|WORDS",
                        "Show the reasoning behind finding N, or a decision: why arc length in increment 7",
                        List.of(Flag.PLAIN_FORMAT),
                        this::why),
                new ShellCommand(
                        "why-not",
                        "RULE [DECK]",
                        "Name the condition that kept a rule from firing",
                        List.of(Flag.PLAIN_FORMAT, Flag.RULES, Flag.SETTINGS),
                        this::whyNot),
                new ShellCommand(
                        "explain",
                        "RULE|WORDS",
                        "Show the article on a rule, a symptom or a solver message",
                        List.of(Flag.PLAIN_FORMAT, Flag.RULES),
                        this::explain),
                new ShellCommand("rules", "", "List the rules", List.of(Flag.PLAIN_FORMAT, Flag.RULES), this::rules));
    }

    private int why(Arguments arguments) {
        String answer = last.why(
                arguments.operands().isEmpty() ? "1" : String.join(" ", arguments.operands()), arguments.format());
        context.print(
                arguments.format().equals("json")
                        ? answer
                        : answer.lines()
                                .map(line -> {
                                    int margin =
                                            line.length() - line.stripLeading().length();
                                    return context.screen()
                                            .paragraph(" ".repeat(margin), margin + 6, line.stripLeading());
                                })
                                .collect(Collectors.joining()));
        return Exit.DONE;
    }

    private int whyNot(Arguments arguments) {
        List<String> words = arguments.operands();
        if (words.isEmpty() || words.size() > 2) {
            throw new Refusal("why-not needs a rule. Write " + context.program() + "why-not shear-locking.");
        }
        ProgressMonitor monitor = context.monitor();
        monitor.show("trying the rule's conditions one by one");
        boolean named = words.size() == 2;
        List<String> lines = context.advisor(arguments.path(Flag.RULES))
                .whyNot(
                        words.get(0),
                        named ? Arguments.path(words.get(1)) : last.deck(),
                        named ? arguments.options() : last.options(arguments),
                        named || last.solved() ? arguments.runOptions(monitor) : null);
        monitor.show("");
        context.print(
                arguments.format().equals("json")
                        ? JsonReport.ofLines("whyNot", lines)
                        : lines.stream()
                                        .map(line -> context.screen().paragraph("- ", 2, line))
                                        .collect(Collectors.joining())
                                + (named || last.solved()
                                        ? ""
                                        : "The deck was only checked. Facts from a solve exist after run.\n"));
        return Exit.DONE;
    }

    private int explain(Arguments arguments) {
        String query = String.join(" ", arguments.operands());
        List<Article> found =
                context.advisor(arguments.path(Flag.RULES)).library().search(query);
        if (found.isEmpty()) {
            throw new Refusal(
                    (query.isBlank() ? "explain needs a rule or a few words" : "no article fits '" + query + "'")
                            + ". '" + context.program() + "rules' lists them all.");
        }
        String others = found.stream().skip(1).limit(3).map(Article::id).collect(Collectors.joining(", "));
        context.print(
                arguments.format().equals("json")
                        ? JsonReport.ofArticles(found.subList(0, 1), true)
                        : Explanations.article(found.get(0), context.screen())
                                + (others.isEmpty() ? "" : "\nSee also: " + others + "\n"));
        return Exit.DONE;
    }

    private int rules(Arguments arguments) {
        List<Article> articles =
                context.advisor(arguments.path(Flag.RULES)).library().all();
        context.print(
                arguments.format().equals("json")
                        ? JsonReport.ofArticles(articles, false)
                        : Explanations.index(articles, context.screen()));
        return Exit.DONE;
    }
}

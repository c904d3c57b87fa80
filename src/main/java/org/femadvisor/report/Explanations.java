package org.femadvisor.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.femadvisor.advisor.Finding;
import org.femadvisor.advisor.fact.Known;
import org.femadvisor.advisor.fact.Recommendation;
import org.femadvisor.advisor.fact.Words;
import org.femadvisor.advisor.inference.Article;
import org.femadvisor.advisor.inference.Derivation;

/** Derivations and articles as terminal text. */
public final class Explanations {
    private Explanations() {}

    /** The chain from a finding back through the rules to what was measured. */
    public static String why(Finding finding, Screen screen) {
        StringBuilder text = new StringBuilder();
        derivation(text, finding.derivation(), 0, screen);
        finding.consequences()
                .forEach(effect -> derivation(text.append("\nIt accounts for:\n"), effect.derivation(), 0, screen));
        return text.toString();
    }

    private static void derivation(StringBuilder text, Derivation step, int depth, Screen screen) {
        String margin = "    ".repeat(depth);
        String origin = step.rule().isEmpty() ? "given " : "concluded ";
        text.append(screen.paragraph(depth == 0 ? "" : margin + origin, margin.length() + 6, step.statement()));
        if (!step.rule().isEmpty()) {
            text.append(screen.paragraph(margin + "  by the rule ", margin.length() + 6, "\"" + step.rule() + "\""));
        }
        step.premises().forEach(premise -> derivation(text, premise, depth + 1, screen));
    }

    /** Wraps paragraphs and list items, lines up tables, and indents fenced examples. */
    public static String article(Article article, Screen screen) {
        StringBuilder text = new StringBuilder();
        String[] parts = article.text().replace("\r", "").split("(?m)^```.*\\n?", -1);
        for (int i = 0; i < parts.length; i++) {
            if (i % 2 == 1) {
                text.append(Screen.plain(parts[i]).indent(4)).append('\n');
                continue;
            }
            for (String block : parts[i].strip().split("\\n\\s*\\n", -1)) {
                if (!block.isEmpty()) {
                    text.append(block(block, screen)).append('\n');
                }
            }
        }
        return text.toString().stripTrailing() + "\n";
    }

    /** The lines between two blank ones. A table may follow a heading or a paragraph directly. */
    private static String block(String block, Screen screen) {
        List<String> lines = block.lines().toList();
        int table = MarkdownTable.start(lines);
        StringBuilder text = new StringBuilder();
        for (String item : String.join("\n", lines.subList(0, table)).split("\\n(?=- )", -1)) {
            String line = item.replaceAll("\\s*\\n\\s*", " ").replace("`", "");
            if (line.startsWith("#")) {
                text.append(screen.bold(Screen.plain(line.replaceFirst("^#+ *", ""))))
                        .append('\n');
            } else if (!line.isEmpty()) {
                text.append(screen.paragraph("", line.startsWith("- ") ? 2 : 0, line));
            }
        }
        if (table < lines.size()) {
            text.append(new MarkdownTable(lines.subList(table, lines.size())).text(screen));
        }
        return text.toString();
    }

    /** The outcome of an interview, ending in cards to paste. */
    public static String advice(List<Known> premises, List<Recommendation> advice, Screen screen) {
        StringBuilder text = new StringBuilder("\n");
        advice.stream()
                .filter(item -> !item.topic().equals("section"))
                .forEach(item -> text.append(screen.paragraph(
                                screen.bold(item.topic())
                                        + " "
                                                .repeat(Math.max(
                                                        1, 14 - item.topic().length())),
                                14,
                                item.text()))
                        .append(screen.paragraph(
                                " ".repeat(14),
                                14,
                                "because " + item.reason() + "; certainty " + Words.percent(item.certainty()))));
        premises.stream()
                .filter(known -> known.certainty() < 1 && !known.id().equals("family"))
                .map(known -> known.id() + ": " + known.value())
                .reduce((a, b) -> a + ", " + b)
                .ifPresent(assumed -> text.append(screen.paragraph(screen.bold("assumed") + "       ", 14, assumed)));
        text.append("\n** Fill in what stands between < and >, and then check the deck.\n");
        advice.stream()
                .map(Recommendation::cards)
                .filter(cards -> !cards.isEmpty())
                .forEach(cards -> text.append(cards).append('\n'));
        return text.toString();
    }

    /** One line for each article, under its topic. */
    public static String index(List<Article> articles, Screen screen) {
        StringBuilder text = new StringBuilder();
        int width = articles.stream()
                        .mapToInt(article -> article.id().length())
                        .max()
                        .orElse(0)
                + 4;
        articles.stream()
                .collect(Collectors.groupingBy(Article::topic, LinkedHashMap::new, Collectors.toList()))
                .forEach((topic, members) -> {
                    text.append(screen.bold(topic)).append('\n');
                    members.forEach(article -> text.append(screen.paragraph(
                            ("  " + article.id() + " ".repeat(width)).substring(0, width), width, article.title())));
                });
        return text.toString();
    }
}

package org.femadvisor.advisor.inference;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.femadvisor.format.Refusal;
import org.femadvisor.format.Resources;
import org.femadvisor.format.Spelling;
import org.jspecify.annotations.Nullable;

/** The articles: one for each built-in diagnosis, and those that come with a team's own rules. */
public final class Library {
    private static final String CONCEPTS = "concepts";

    private final Map<String, Article> articles = new LinkedHashMap<>();

    /** A team's article is {@code ID.md} or {@code ID/article.md} anywhere below its folder of rules. */
    public Library(@Nullable Path own) {
        Resources.text(RuleCompiler.SOURCES)
                .lines()
                .skip(1)
                .map(path -> path.replaceFirst("\\.drl$", ""))
                .forEach(path -> Resources.find("knowledge-base/" + path + "/article.md")
                        .ifPresent(text -> add(new Article(
                                path.substring(path.indexOf('/') + 1), path.substring(0, path.indexOf('/')), text))));
        for (String text : Resources.text("knowledge-base/" + CONCEPTS + ".md").split("(?m)^(?=# )", -1)) {
            add(new Article(
                    new Article("", "", text).title().toLowerCase(Locale.ROOT).replaceAll("\\W+", "-"),
                    CONCEPTS,
                    text));
        }
        if (own != null) {
            try (Stream<Path> paths = Files.walk(own)) {
                for (Path path : paths.filter(file -> file.toString().endsWith(".md") && !file.endsWith("README.md"))
                        .sorted()
                        .toList()) {
                    Path whole = path.toAbsolutePath();
                    String id = whole.getName(whole.getNameCount() - (path.endsWith("article.md") ? 2 : 1))
                            .toString()
                            .replaceFirst("\\.md$", "");
                    add(new Article(id, "own", new String(Files.readAllBytes(path), StandardCharsets.UTF_8)));
                }
            } catch (IOException e) {
                throw Refusal.of("cannot read the articles in", own, e, "Give --rules a folder of rules.");
            }
        }
    }

    private void add(Article article) {
        articles.put(article.id(), article);
    }

    /** The articles on rules. */
    public List<Article> all() {
        return articles.values().stream()
                .filter(article -> !article.topic().equals(CONCEPTS))
                .toList();
    }

    public Optional<Article> get(String id) {
        return Optional.ofNullable(articles.get(id));
    }

    /** The articles that fit some words, best first: rare words count most, and most of all in a title or summary. */
    public List<Article> search(String query) {
        Article exact = articles.get(
                Spelling.nearest(query.strip().toLowerCase(Locale.ROOT).replace(' ', '-'), articles.keySet()));
        if (exact != null) {
            return List.of(exact);
        }
        Map<Article, Double> scores = new LinkedHashMap<>();
        List<String> terms = new ArrayList<>(stems(query));
        for (int i = 1, words = terms.size(); i < words; i++) {
            terms.add(terms.get(i - 1) + " " + terms.get(i));
        }
        Map<Article, String> bodies = articles.values().stream()
                .collect(Collectors.toMap(article -> article, article -> stemmed(article.text())));
        for (String term : terms) {
            List<Article> having = articles.values().stream()
                    .filter(article -> bodies.getOrDefault(article, "").contains(" " + term + " "))
                    .toList();
            double rarity = Math.log((articles.size() + 1.0) / (having.size() + 0.5));
            having.forEach(article -> scores.merge(
                    article,
                    rarity
                            * (stemmed(article.id() + " " + article.title() + " " + article.summary())
                                            .contains(" " + term + " ")
                                    ? 2
                                    : 1),
                    Double::sum));
        }
        return scores.entrySet().stream()
                .filter(score -> score.getValue() > 1.5)
                .sorted(Map.Entry.<Article, Double>comparingByValue().reversed())
                .map(Map.Entry::getKey)
                .toList();
    }

    private static String stemmed(String text) {
        return " " + String.join(" ", stems(text)) + " ";
    }

    private static List<String> stems(String text) {
        return Arrays.stream(text.toLowerCase(Locale.ROOT).split("[^a-z0-9]+"))
                .filter(
                        word -> !word.matches(
                                "|a|an|the|my|is|are|it|its|of|in|to|i|and|do|does|why|what|how|which|should|has|have|been|with|for|this|that|error|warning"))
                .map(word -> word.length() > 4 ? word.replaceFirst("(ing|ed|es|s|e)$", "") : word)
                .toList();
    }
}

package org.femadvisor.advisor.inference;

import java.util.stream.Collectors;

/** A page of the knowledge base, in Markdown: a title, a paragraph that sums it up, and sections. */
public record Article(String id, String topic, String text) {
    public String title() {
        return text.lines().findFirst().orElse("").replaceFirst("^#+ *", "");
    }

    public String summary() {
        return text.lines()
                .skip(1)
                .dropWhile(String::isBlank)
                .takeWhile(line -> !line.isBlank())
                .collect(Collectors.joining(" "));
    }
}

package org.femadvisor.advisor.fact;

import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/**
 * Reference data: the words of one case among several that a rule treats alike.
 *
 * @param position its place among the cases of its topic, counted from 0
 */
public record Wording(String topic, String key, int position, Map<String, String> texts) implements Fact {
    public String text(String name) {
        return Objects.requireNonNull(texts.get(name), () -> topic + " has no " + name + " for " + key);
    }

    /** The text with a value in place of its braces. */
    public String text(String name, String value) {
        return text(name).replace("{}", value);
    }

    /** The text that is given for a special case, or else the general one. */
    public String textFor(String name, String special) {
        return texts.getOrDefault(name + " for " + special, text(name));
    }

    /** The same case with the texts that agree with a count. For 1, those that are given "for one" apply. */
    public Wording agreeing(long count) {
        Map<String, String> agreed = new TreeMap<>(texts);
        agreed.replaceAll((name, text) -> count == 1 ? textFor(name, "one") : text);
        return new Wording(topic, key, position, agreed);
    }
}

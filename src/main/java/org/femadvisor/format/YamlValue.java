package org.femadvisor.format;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.composer.Composer;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.resolver.Resolver;

/** A typed view of a YAML document, whose complaints name the file and line. A missing entry is an empty value. */
public final class YamlValue {
    private final String file;
    private final @Nullable Node node;

    private YamlValue(String file, @Nullable Node node) {
        this.file = file;
        this.node = node;
    }

    public static YamlValue parse(String file, String text) {
        return new YamlValue(file, compose(file, text));
    }

    /** Null for an empty document. */
    static @Nullable Node compose(String file, String text) {
        try {
            LoaderOptions options = new LoaderOptions();
            return new Composer(new ParserImpl(new StreamReader(text), options), new Resolver(), options)
                    .getSingleNode();
        } catch (MarkedYAMLException e) {
            throw new Refusal(
                    file + ":" + (e.getProblemMark().getLine() + 1) + ": not valid YAML: " + e.getProblem() + ".", e);
        } catch (YAMLException e) {
            throw new Refusal(file + ": not valid YAML. Save it as plain text.", e);
        }
    }

    /** A table of the built-in knowledge base. */
    public static YamlValue knowledge(String name) {
        return new YamlValue(name, KnowledgeTables.load(name));
    }

    public Refusal complaint(String message) {
        return new Refusal(file + ":" + (node == null ? 1 : node.getStartMark().getLine() + 1) + ": " + message);
    }

    private boolean empty() {
        return node == null
                || (node instanceof ScalarNode scalar && scalar.getValue().isEmpty());
    }

    public Map<String, YamlValue> entries() {
        Map<String, YamlValue> entries = new LinkedHashMap<>();
        if (node instanceof MappingNode mapping) {
            mapping.getValue()
                    .forEach(entry -> entries.put(
                            new YamlValue(file, entry.getKeyNode()).text(), new YamlValue(file, entry.getValueNode())));
        } else if (!empty()) {
            throw complaint("expected lines of the form 'name: value'.");
        }
        return entries;
    }

    public YamlValue get(String key) {
        return entries().getOrDefault(key, new YamlValue(file, null));
    }

    public List<YamlValue> items() {
        if (node instanceof SequenceNode sequence) {
            return sequence.getValue().stream()
                    .map(item -> new YamlValue(file, item))
                    .toList();
        }
        return empty() ? List.of() : List.of(this);
    }

    public String text() {
        if (node != null && !(node instanceof ScalarNode)) {
            throw complaint("expected a single value.");
        }
        return node instanceof ScalarNode scalar ? scalar.getValue() : "";
    }

    public double number() {
        try {
            return Double.parseDouble(text());
        } catch (NumberFormatException e) {
            throw complaint("'" + text() + "' is not a number.");
        }
    }
}

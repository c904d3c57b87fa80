package org.femadvisor.format.inp.dialect;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.femadvisor.fem.mesh.ElementType;
import org.femadvisor.fem.mesh.Family;
import org.femadvisor.fem.mesh.Formulation;
import org.femadvisor.fem.mesh.Shape;
import org.femadvisor.format.YamlValue;
import org.femadvisor.format.inp.remarks.Role;
import org.femadvisor.format.inp.syntax.Card;
import org.femadvisor.format.inp.syntax.Grammar;
import org.jspecify.annotations.Nullable;

/** The keywords and element types of both dialects, from the knowledge base. */
public final class Vocabulary implements Grammar {
    private static final Vocabulary BUILT_IN = new Vocabulary();

    private final Map<String, Keyword> keywords = new HashMap<>();
    private final Set<String> freeText = new HashSet<>();
    private final Map<String, Map<Dialect, ElementType>> elements = new TreeMap<>();

    private Vocabulary() {
        YamlValue table = YamlValue.knowledge("keywords.yaml");
        table.get("keywords").entries().forEach((name, entry) -> {
            Map<String, Keyword.Parameter> parameters = new HashMap<>();
            for (String column : List.of("both", "calculix", "abaqus")) {
                words(entry.get(column), ',')
                        .forEach(word ->
                                parameters.put(Card.canonical(word), new Keyword.Parameter(word, dialects(column))));
            }
            addKeyword(name, entry, parameters);
            if (entry.get("data").text().equals("text")) {
                freeText.add(Card.canonical(name));
            }
        });
        table.get("named")
                .items()
                .forEach(row -> words(row.get("names"), ',').forEach(name -> addKeyword(name, row, null)));
        YamlValue.knowledge("elements.yaml").items().forEach(this::addElements);
    }

    public static Vocabulary get() {
        return BUILT_IN;
    }

    private static List<String> words(YamlValue value, char separator) {
        return Arrays.stream(value.text().split(String.valueOf(separator)))
                .map(String::strip)
                .filter(word -> !word.isEmpty())
                .toList();
    }

    private static String constant(YamlValue value, String otherwise) {
        return value.text().isEmpty()
                ? otherwise
                : value.text().toUpperCase(Locale.ROOT).replace('-', '_');
    }

    private static Set<Dialect> dialects(String column) {
        if (column.isEmpty() || column.equals("both")) {
            return EnumSet.allOf(Dialect.class);
        }
        return EnumSet.of(column.startsWith("calculix") ? Dialect.CALCULIX : Dialect.ABAQUS);
    }

    private void addKeyword(String name, YamlValue entry, @Nullable Map<String, Keyword.Parameter> parameters) {
        keywords.put(
                Card.canonical(name),
                new Keyword(
                        "*" + name,
                        Role.valueOf(constant(entry.get("role"), "")),
                        dialects(entry.get("only").text()),
                        parameters));
    }

    private void addElements(YamlValue row) {
        Family family = Family.valueOf(constant(row.get("family"), ""));
        Shape shape = Shape.valueOf(constant(row.get("shape"), "POINTS"));
        Formulation formulation = Formulation.valueOf(constant(row.get("formulation"), "FULL"));
        int nodes = shape == Shape.POINTS ? Integer.parseInt(constant(row.get("nodes"), "0")) : shape.nodeCount();
        for (String column : List.of("both", "calculix", "abaqus", "variants", "calculix-variants")) {
            for (String name : words(row.get(column), ' ')) {
                ElementType type = new ElementType(
                        name,
                        family,
                        shape,
                        nodes,
                        formulation,
                        family.continuum() && name.indexOf('H', 1) > 0,
                        !column.endsWith("variants"),
                        column.endsWith("variants")
                                && name.matches("(DC(\\dD|AX)|DS)\\d+R?|(C3D|CP[SE]|CAX|T\\dD)\\d+R?H?T"));
                dialects(column)
                        .forEach(dialect -> elements.computeIfAbsent(name, key -> new EnumMap<>(Dialect.class))
                                .put(dialect, type));
            }
        }
    }

    @Override
    public boolean takesFreeText(String keyword) {
        return freeText.contains(keyword);
    }

    @Override
    public boolean hasParameter(String keyword, String parameter) {
        Keyword known = keywords.get(keyword);
        return known != null && known.parameters() != null && known.parameters().containsKey(parameter);
    }

    public @Nullable Keyword keyword(String canonical) {
        return keywords.get(canonical);
    }

    public Set<String> keywordNames() {
        return keywords.keySet();
    }

    /** The meaning of an element name in a dialect, if the dialect has it. */
    public Optional<ElementType> element(String name, Dialect dialect) {
        return Optional.ofNullable(elements.getOrDefault(name, Map.of()).get(dialect));
    }

    public List<ElementType> elements(Dialect dialect) {
        return elements.keySet().stream()
                .flatMap(name -> element(name, dialect).stream())
                .toList();
    }
}

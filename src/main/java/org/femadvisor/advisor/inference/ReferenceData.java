package org.femadvisor.advisor.inference;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.femadvisor.advisor.fact.ElementOption;
import org.femadvisor.advisor.fact.Fact;
import org.femadvisor.advisor.fact.Limit;
import org.femadvisor.advisor.fact.MaterialClass;
import org.femadvisor.advisor.fact.MessageKind;
import org.femadvisor.advisor.fact.NodeOrder;
import org.femadvisor.advisor.fact.UnitSystem;
import org.femadvisor.advisor.fact.Wording;
import org.femadvisor.advisor.fact.Words;
import org.femadvisor.fem.mesh.ElementType;
import org.femadvisor.format.YamlValue;
import org.femadvisor.format.inp.dialect.Dialect;
import org.femadvisor.format.inp.dialect.Vocabulary;

/** The knowledge base's tables as facts. */
public final class ReferenceData {
    private static final double STANDARD_GRAVITY = 9.80665;

    private final Map<String, Double> limits = new LinkedHashMap<>();
    private final List<Fact> tables = new ArrayList<>();
    private final Map<String, YamlValue> traits =
            YamlValue.knowledge("element-traits.yaml").entries();

    public ReferenceData() {
        YamlValue.knowledge("limits.yaml").entries().forEach((name, value) -> limits.put(name, value.number()));
        YamlValue.knowledge("units.yaml").entries().forEach((name, row) -> tables.add(system(name, row)));
        YamlValue.knowledge("materials.yaml").entries().forEach((name, row) -> {
            List<YamlValue> modulus = row.get("modulus").items();
            List<YamlValue> density = row.get("density").items();
            tables.add(new MaterialClass(
                    name,
                    modulus.get(0).number(),
                    modulus.get(1).number(),
                    density.get(0).number(),
                    density.get(1).number(),
                    row.get("largest").number(),
                    row.get("weight").number()));
        });
        YamlValue.knowledge("node-orders.yaml")
                .items()
                .forEach(row -> tables.add(new NodeOrder(
                        row.get("shape").text(),
                        row.get("program").text(),
                        row.get("order").text())));
        tables.addAll(wordings("wordings.yaml"));
    }

    private static List<Wording> wordings(String file) {
        List<Wording> wordings = new ArrayList<>();
        YamlValue.knowledge(file).entries().forEach((topic, cases) -> {
            int first = wordings.size();
            cases.entries().forEach((key, row) -> {
                Map<String, String> texts = new TreeMap<>();
                row.entries().forEach((name, text) -> texts.put(name, text.text()));
                wordings.add(new Wording(topic, key, wordings.size() - first, texts));
            });
        });
        return wordings;
    }

    /** The words of an interview's recommendations. */
    public List<Wording> interview() {
        return wordings("interview.yaml");
    }

    private static UnitSystem system(String name, YamlValue row) {
        double metres = row.get("metres").number();
        double kilograms = row.get("kilograms").number();
        double seconds = row.get("seconds").number();
        Map<String, String> units = new TreeMap<>();
        row.get("units").entries().forEach((dimension, unit) -> units.put(dimension, unit.text()));
        return new UnitSystem(
                name,
                metres,
                kilograms / (metres * seconds * seconds),
                kilograms / Math.pow(metres, 3),
                STANDARD_GRAVITY * seconds * seconds / metres,
                row.get("weight").number(),
                units);
    }

    public Set<String> limitNames() {
        return limits.keySet();
    }

    /** The elements of a dialect that rules may recommend, with their traits. */
    public List<ElementOption> elements(Dialect dialect) {
        List<ElementOption> options = new ArrayList<>();
        for (ElementType type : Vocabulary.get().elements(dialect)) {
            boolean continuum = type.standard() && type.family().continuum();
            YamlValue row = traits.get(continuum ? kind(type) : dialect.id() + " " + type.name());
            if (continuum || row != null) {
                options.add(option(dialect, type, Objects.requireNonNull(row, type.name())));
            }
        }
        return options;
    }

    private static String kind(ElementType type) {
        return (type.shape().quadratic() ? "quadratic " : "linear ")
                + (type.shape().box() ? "box " : "simplex ")
                + Words.id(type.formulation())
                + (type.hybrid() ? " hybrid" : "");
    }

    private static ElementOption option(Dialect dialect, ElementType type, YamlValue row) {
        return new ElementOption(
                type.name(),
                dialect.id(),
                Words.id(type.family()),
                Words.id(type.shape().linear()),
                type.shape().quadratic(),
                trait(row, "bending"),
                trait(row, "incompressibility"),
                trait(row, "distortion"),
                trait(row, "contact"),
                trait(row, "single-row"),
                trait(row, "midside-nodes"),
                trait(row, "cost"));
    }

    private static double trait(YamlValue row, String name) {
        return row.get(name).text().isEmpty() ? 0 : row.get(name).number();
    }

    public List<MessageKind> messages() {
        return YamlValue.knowledge("messages.yaml").items().stream()
                .map(row -> new MessageKind(
                        row.get("pattern").text(),
                        !row.get("harmless").text().isEmpty(),
                        row.get("meaning").text(),
                        row.get("advice").text(),
                        row.get("cause").text()))
                .toList();
    }

    public List<Fact> tables() {
        return tables;
    }

    /** The limits, with some of them changed or added. */
    public List<Limit> limits(Map<String, Double> changed) {
        Map<String, Double> all = new LinkedHashMap<>(limits);
        all.putAll(changed);
        return all.entrySet().stream()
                .map(entry -> new Limit(entry.getKey(), entry.getValue()))
                .toList();
    }
}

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
import org.femadvisor.advisor.fact.Words;
import org.femadvisor.fem.mesh.Shape;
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

    /** A dialect's continuum elements with their traits. */
    public List<ElementOption> elements(Dialect dialect) {
        return Vocabulary.get().elements(dialect).stream()
                .filter(type -> type.standard() && type.family().continuum())
                .map(type -> {
                    Shape shape = type.shape();
                    YamlValue row = Objects.requireNonNull(traits.get((shape.quadratic() ? "quadratic " : "linear ")
                            + (shape.box() ? "box " : "simplex ")
                            + Words.id(type.formulation())
                            + (type.hybrid() ? " hybrid" : "")));
                    return new ElementOption(
                            type.name(),
                            dialect.id(),
                            Words.id(type.family()),
                            Words.id(shape.linear()),
                            shape.quadratic(),
                            row.get("bending").number(),
                            row.get("incompressibility").number(),
                            row.get("distortion").number(),
                            row.get("contact").number(),
                            row.get("single-row").text().isEmpty()
                                    ? 0
                                    : row.get("single-row").number(),
                            row.get("cost").number());
                })
                .toList();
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

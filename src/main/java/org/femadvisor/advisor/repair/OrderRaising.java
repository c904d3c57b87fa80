package org.femadvisor.advisor.repair;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.mesh.ElementType;
import org.femadvisor.fem.mesh.Family;
import org.femadvisor.fem.mesh.Mesh;
import org.femadvisor.fem.model.Constraint;
import org.femadvisor.fem.model.Place;
import org.femadvisor.format.FortranNumbers;
import org.femadvisor.format.Refusal;
import org.femadvisor.format.inp.CardIndex;
import org.femadvisor.format.inp.Reading;
import org.femadvisor.format.inp.dialect.Vocabulary;
import org.femadvisor.format.inp.syntax.Line;

/** Gives all linear continua and shells midside nodes, and carries sets, supports, nodal loads and temperatures over. */
final class OrderRaising {
    /** The field that holds the value, on a line that gives a node one number and on a line of *BOUNDARY. */
    private static final int SCALAR_VALUE = 1;

    private static final int BOUNDARY_VALUE = 3;

    private final Reading reading;
    private final Mesh mesh;
    private final Edits edits;
    private final int[] elements;
    private final Midsides midsides;

    OrderRaising(Reading reading, Edits edits) {
        this.reading = reading;
        this.mesh = reading.model().mesh();
        this.edits = edits;
        elements = IntStream.range(0, mesh.elementCount())
                .filter(element -> (mesh.family(element).continuum() || mesh.family(element) == Family.SHELL)
                        && !mesh.type(element).shape().quadratic())
                .toArray();
        if (!reading.model().constraints(Constraint.Equation.class).isEmpty()
                || !reading.cardIndex().uses("DISTRIBUTINGCOUPLING").isEmpty()) {
            throw new Refusal(
                    "new midside nodes would be left out of the deck's equations; mesh it again with quadratic elements");
        }
        midsides = new Midsides(reading.model(), elements);
    }

    /** Elements of the wanted type's cell get that type; the others get their own quadratic counterpart. */
    void to(ElementType wanted) {
        ElementLines lines = new ElementLines(reading, edits);
        Set<Place> retyped = new HashSet<>();
        for (int element : elements) {
            lines.rewrite(
                    element,
                    IntStream.concat(
                                    Arrays.stream(lines.labels(mesh.nodes(element))),
                                    midsides.of(element).stream().mapToInt(Midsides.Midside::label))
                            .toArray());
            if (retyped.add(lines.card(element).place())) {
                edits.setParameter(
                        lines.card(element),
                        "TYPE",
                        counterpart(mesh.type(element), wanted).name());
            }
        }
        addNodes();
        extendSets();
        reading.cardIndex().uses("CLOAD").forEach(this::spreadForces);
        extendListed(reading.cardIndex().uses("BOUNDARY"), BOUNDARY_VALUE);
        extendListed(reading.cardIndex().uses("TEMPERATURE"), SCALAR_VALUE);
        extendListed(reading.cardIndex().uses("NODALTHICKNESS"), SCALAR_VALUE);
        extendListed(
                reading.cardIndex().uses("INITIALCONDITIONS").stream()
                        .filter(use -> use.value("TYPE").startsWith("TEMP"))
                        .toList(),
                SCALAR_VALUE);
    }

    private ElementType counterpart(ElementType old, ElementType wanted) {
        return Vocabulary.get().elements(reading.dialect()).stream()
                .filter(type -> type.standard()
                        && old.standard()
                        && type.family() == old.family()
                        && type.shape().quadratic()
                        && type.shape().linear() == old.shape())
                .min(Comparator.comparing((ElementType type) -> !type.equals(wanted))
                        .thenComparing(type -> type.hybrid() != wanted.hybrid())
                        .thenComparing(type -> type.formulation() != wanted.formulation()))
                .orElseThrow(() -> new Refusal(old.name() + " has no quadratic counterpart here"));
    }

    private void addNodes() {
        Map<String, CardIndex.Use> lastCard = new HashMap<>();
        reading.cardIndex().uses("NODE").forEach(use -> lastCard.put(use.prefix(), use));
        IntFunction<Vec3> meshed = node -> reading.movedByTies().getOrDefault(node, mesh.position(node));
        Set<Place> done = new HashSet<>();
        midsides.all().stream()
                .collect(Collectors.groupingBy(Midsides.Midside::prefix, TreeMap::new, Collectors.toList()))
                .forEach((prefix, added) -> {
                    CardIndex.Use use = Objects.requireNonNull(lastCard.get(prefix));
                    List<String> lines = new ArrayList<>(List.of("*NODE"));
                    for (Midsides.Midside node : added) {
                        Vec3 position = use.local(meshed.apply(node.first())
                                .plus(meshed.apply(node.second()))
                                .times(0.5));
                        lines.add(node.label()
                                + Arrays.stream(position.toArray())
                                        .mapToObj(
                                                c -> ", " + Edits.number(Math.abs(c) < 1e-13 * position.norm() ? 0 : c))
                                        .collect(Collectors.joining()));
                    }
                    if (done.add(use.card().place())) {
                        edits.append(use.card(), lines);
                    }
                });
    }

    /** Adds to each set after its last card, but never above the new nodes. */
    private void extendSets() {
        List<CardIndex.Use> uses = reading.cardIndex().uses("NODE", "NSET");
        Map<String, Integer> lastOf = new LinkedHashMap<>();
        Map<String, Integer> lastNodes = new HashMap<>();
        for (int i = 0; i < uses.size(); i++) {
            if (!uses.get(i).value("NSET").isEmpty()) {
                lastOf.put(uses.get(i).prefix() + uses.get(i).value("NSET"), i);
            }
            if (uses.get(i).card().keyword().equals("NODE")) {
                lastNodes.put(uses.get(i).prefix(), i);
            }
        }
        lastOf.values().forEach(index -> {
            CardIndex.Use use = uses.get(index);
            String name = use.card().parameters().get("NSET");
            midsides.within(use.nodes(use.value("NSET"))).stream()
                    .collect(Collectors.groupingBy(Midsides.Midside::prefix, TreeMap::new, Collectors.toList()))
                    .forEach((prefix, added) -> {
                        List<String> lines = new ArrayList<>(List.of("*NSET, NSET=" + name
                                + (prefix.equals(use.prefix())
                                        ? ""
                                        : ", INSTANCE=" + prefix.substring(0, prefix.length() - 1))));
                        lines.addAll(Edits.rows(
                                added.stream()
                                        .map(node -> Integer.toString(node.label()))
                                        .toList(),
                                false));
                        edits.append(
                                uses.get(Math.max(
                                                index,
                                                prefix.equals(use.prefix()) ? lastNodes.getOrDefault(prefix, 0) : 0))
                                        .card(),
                                lines);
                    });
        });
    }

    /** A force on a set acts on each node, so a set that grows would add load. The forces are listed node by node instead. */
    private void spreadForces(CardIndex.Use use) {
        Map<String, List<Line>> byDirection = use.card().data().stream()
                .filter(line -> line.fields().size() > 2)
                .collect(Collectors.groupingBy(line -> line.fields().get(1), TreeMap::new, Collectors.toList()));
        byDirection.forEach((direction, lines) -> {
            Map<Integer, Double> forces = new TreeMap<>();
            lines.forEach(line -> Arrays.stream(use.nodes(line.fields().get(0)))
                    .forEach(node ->
                            forces.merge(node, FortranNumbers.real(line.fields().get(2)), Double::sum)));
            Map<String, Double> spread = midsides.spread(forces);
            if (spread.size() > forces.size()) {
                double noise = 1e-12
                        * spread.values().stream().mapToDouble(Math::abs).max().orElse(0);
                lines.forEach(line -> edits.replace(line, List.of()));
                // Zeros stay, because they replace the forces of an earlier step.
                edits.replace(
                        lines.get(0),
                        spread.entrySet().stream()
                                .map(force -> force.getKey() + ", " + direction + ", "
                                        + Edits.number(Math.abs(force.getValue()) > noise ? force.getValue() : 0))
                                .toList());
            }
        });
    }

    /** Gives a new node the mean of what its two ends are prescribed, unless a set that it has joined says the same. */
    private void extendListed(List<CardIndex.Use> uses, int valueField) {
        List<CardIndex.Use> steps =
                reading.cardIndex().uses("STEP", "BOUNDARY", "TEMPERATURE", "INITIALCONDITIONS", "NODALTHICKNESS");
        Map<String, List<CardIndex.Use>> groups = new LinkedHashMap<>();
        Set<Place> wanted = uses.stream().map(use -> use.card().place()).collect(Collectors.toSet());
        int step = 0;
        for (CardIndex.Use use : steps) {
            step += use.card().keyword().equals("STEP") ? 1 : 0;
            if (wanted.contains(use.card().place())) {
                groups.computeIfAbsent(step + " " + use.prefix() + use.value("AMPLITUDE"), key -> new ArrayList<>())
                        .add(use);
            }
        }
        groups.values().forEach(group -> extendGroup(group, valueField));
    }

    private void extendGroup(List<CardIndex.Use> group, int valueField) {
        Map<String, Map<Integer, Double>> values = new LinkedHashMap<>();
        Map<String, Map<Midsides.Midside, Double>> covered = new HashMap<>();
        for (CardIndex.Use use : group) {
            for (List<String> fields : use.card().data().stream()
                    .map(Line::fields)
                    .filter(fields -> fields.size() > 1)
                    .toList()) {
                String freedoms = valueField == SCALAR_VALUE ? "" : freedoms(fields);
                double value = fields.size() > valueField ? FortranNumbers.real(fields.get(valueField)) : 0;
                int[] nodes = use.nodes(fields.get(0));
                Arrays.stream(nodes)
                        .forEach(node -> values.computeIfAbsent(freedoms, key -> new TreeMap<>())
                                .put(node, value));
                if (nodes.length > 1) {
                    midsides.within(nodes)
                            .forEach(node -> covered.computeIfAbsent(freedoms, key -> new HashMap<>())
                                    .put(node, value));
                }
            }
        }
        CardIndex.Use last = group.get(group.size() - 1);
        List<String> lines = new ArrayList<>();
        values.forEach((freedoms, given) -> {
            // Every edge that touches a heated node changes temperature; a support needs both ends.
            Stream<Midsides.Midside> candidates = valueField == SCALAR_VALUE
                    ? midsides.all().stream()
                            .filter(node -> given.containsKey(node.first()) || given.containsKey(node.second()))
                    : midsides
                            .within(given.keySet().stream()
                                    .mapToInt(node -> node)
                                    .toArray())
                            .stream();
            IntToDoubleFunction at = node -> given.getOrDefault(
                    node,
                    Double.isNaN(reading.model().initialTemperatures()[node])
                            ? 0
                            : reading.model().initialTemperatures()[node]);
            candidates.forEach(node -> {
                double mean = (at.applyAsDouble(node.first()) + at.applyAsDouble(node.second())) / 2;
                if (covered.getOrDefault(freedoms, Map.of()).getOrDefault(node, Double.NaN) != mean) {
                    lines.add(node.name().substring(last.prefix().length())
                            + freedoms
                            + (valueField == BOUNDARY_VALUE && mean == 0 ? "" : ", " + Edits.number(mean)));
                }
            });
        });
        if (!lines.isEmpty()) {
            edits.append(last.card(), lines);
        }
    }

    /** The fields of a line of *BOUNDARY that name its freedoms: the first and the last, or a word such as PINNED. */
    private static String freedoms(List<String> fields) {
        String first = fields.get(1);
        if (!first.matches("\\d+")) {
            return ", " + first;
        }
        boolean range = fields.size() > 2 && !fields.get(2).isEmpty();
        return ", " + first + ", " + (range ? fields.get(2) : first);
    }
}

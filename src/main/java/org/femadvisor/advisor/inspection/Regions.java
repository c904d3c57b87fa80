package org.femadvisor.advisor.inspection;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.femadvisor.advisor.fact.Fact;
import org.femadvisor.advisor.fact.Region;
import org.femadvisor.advisor.fact.Words;
import org.femadvisor.fem.mesh.Adjacency;
import org.femadvisor.fem.mesh.ElementType;
import org.femadvisor.fem.mesh.Mesh;
import org.femadvisor.fem.mesh.Shape;
import org.femadvisor.fem.model.Constraint;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.model.Place;
import org.femadvisor.fem.model.Section;
import org.jspecify.annotations.Nullable;

/** Divides the elements into regions of one type and one section, so that a million elements give a few facts. */
public final class Regions {
    /**
     * One region.
     *
     * @param structural whether its elements are meant to carry load: they have a section, or none has more dimensions
     */
    public record Members(
            String name,
            Place place,
            ElementType type,
            @Nullable Section section,
            int[] elements,
            boolean structural) {
        public String material() {
            return section == null || section.material() == null
                    ? ""
                    : section.material().name();
        }
    }

    private final Model model;
    private final List<Members> all = new ArrayList<>();
    private final Map<String, Members> byName = new HashMap<>();
    private final int[] regionOf;
    private final int dimension;

    Regions(Model model) {
        this.model = model;
        Mesh mesh = model.mesh();
        Map<String, IntArrayList> groups = new LinkedHashMap<>();
        IntArrayList group = new IntArrayList();
        for (int element = 0; element < mesh.elementCount(); element++) {
            if (element == 0
                    || model.sectionOf()[element] != model.sectionOf()[element - 1]
                    || !mesh.type(element).name().equals(mesh.type(element - 1).name())) {
                group = groups.computeIfAbsent(
                        model.sectionOf()[element] + " " + mesh.type(element).name(), key -> new IntArrayList());
            }
            group.add(element);
        }
        dimension = groups.values().stream()
                .mapToInt(members -> mesh.type(members.get(0)).shape().dimension())
                .max()
                .orElse(0);
        regionOf = new int[mesh.elementCount()];
        for (IntArrayList members : groups.values()) {
            int[] elements = members.toArray();
            Mesh.Block block = mesh.block(elements[0]);
            Section section = model.section(elements[0]);
            String set = section != null ? section.set() : nameOf(block);
            String name = byName.containsKey(set) ? set + " (" + block.type().name() + ")" : set;
            name = byName.containsKey(name) ? name + " " + all.size() : name;
            Arrays.stream(elements).forEach(element -> regionOf[element] = all.size());
            all.add(new Members(
                    name,
                    block.place(),
                    block.type(),
                    section,
                    elements,
                    section != null || block.type().shape().dimension() == dimension));
            byName.put(name, all.get(all.size() - 1));
        }
    }

    private static String nameOf(Mesh.Block block) {
        return block.set().isEmpty() ? block.type().name() : block.set();
    }

    public List<Members> all() {
        return all;
    }

    public int indexOf(int element) {
        return regionOf[element];
    }

    public Members of(int element) {
        return all.get(regionOf[element]);
    }

    public Optional<Members> named(String name) {
        return Optional.ofNullable(byName.get(name));
    }

    List<Fact> facts(Adjacency adjacency) {
        BitSet rigid = new BitSet();
        model.constraints(Constraint.Rigid.class).stream()
                .filter(Constraint.Rigid::body)
                .forEach(body -> Arrays.stream(body.nodes()).forEach(rigid::set));
        List<Fact> facts = new ArrayList<>();
        for (Members region : all) {
            ElementType type = region.type();
            Shape shape = type.shape();
            double singleRow = shape.box()
                    ? Arrays.stream(region.elements())
                                    .filter(element -> inSingleRow(adjacency, element, shape))
                                    .count()
                            / (double) region.elements().length
                    : 0;
            facts.add(new Region(
                    region.name(),
                    region.place(),
                    type.name(),
                    Words.id(type.family()),
                    Words.id(shape),
                    Words.id(shape.linear()),
                    Words.id(type.formulation()),
                    type.family().continuum(),
                    shape.quadratic(),
                    shape.box(),
                    shape.simplex(),
                    type.hybrid(),
                    type.standard(),
                    shape.dimension() == dimension,
                    region.section() != null,
                    !rigid.isEmpty()
                            && Arrays.stream(model.mesh().nodesOf(region.elements()))
                                    .allMatch(rigid::get),
                    region.material(),
                    region.elements().length,
                    singleRow));
        }
        return facts;
    }

    private static boolean inSingleRow(Adjacency adjacency, int element, Shape shape) {
        int axes = 0;
        for (int side = 0; side < shape.faceCount(); side++) {
            // A brick's first two sides face each other; after them, as in a quadrilateral, every second one does.
            int axis = shape.dimension() == 3 && side < 2 ? 2 : side % 2;
            axes |= adjacency.neighbour(element, side) < 0 ? 0 : 1 << axis;
        }
        return Integer.bitCount(axes) < 2;
    }
}

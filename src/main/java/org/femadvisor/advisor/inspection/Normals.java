package org.femadvisor.advisor.inspection;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.femadvisor.advisor.fact.Fact;
import org.femadvisor.advisor.fact.FlippedNormals;
import org.femadvisor.fem.mesh.Adjacency;
import org.femadvisor.fem.mesh.Face;
import org.femadvisor.fem.mesh.Family;
import org.femadvisor.fem.mesh.Mesh;
import org.femadvisor.fem.model.CrossSection;
import org.femadvisor.fem.model.Load;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.model.Section;

/** Which shells face against their neighbours. Two agree if they run along their common edge in opposite senses. */
public final class Normals {
    private final Model model;
    private final Mesh mesh;
    private final Adjacency adjacency;
    private final BitSet flipped = new BitSet();
    private final BitSet opposed = new BitSet();
    private final Map<Integer, Double> pressures = new HashMap<>();

    public Normals(Model model, Adjacency adjacency) {
        this.model = model;
        this.mesh = model.mesh();
        this.adjacency = adjacency;
        model.steps()
                .forEach(step -> step.loads(Load.OnFace.class).stream()
                        .filter(load -> load.face().side() < 0 && load.direction() == null)
                        .forEach(load -> pressures.putIfAbsent(
                                load.face().element(),
                                load.magnitude().value() * (load.face().side() == Face.TOP ? -1 : 1))));
        BitSet seen = new BitSet();
        for (int element = 0; element < mesh.elementCount(); element++) {
            if (mesh.family(element) == Family.SHELL && !seen.get(element)) {
                spread(element, seen);
            }
        }
    }

    /** Walks one sheet, and marks the lesser of its two orientations. A sheet ends where three shells meet. */
    private void spread(int start, BitSet seen) {
        IntArrayList sheet = IntArrayList.from(start);
        seen.set(start);
        for (int next = 0; next < sheet.size(); next++) {
            int element = sheet.get(next);
            for (int side = 0; side < mesh.type(element).shape().faceCount(); side++) {
                int[] ends = mesh.nodes(new Face(element, side));
                int[] others = Arrays.stream(adjacency.elementsAt(adjacency.leastShared(ends[0], ends[1])))
                        .filter(other -> other != element
                                && mesh.family(other) == Family.SHELL
                                && (runs(other, ends[0], ends[1]) || runs(other, ends[1], ends[0]))
                                && !stacked(element, other))
                        .toArray();
                if (others.length == 1) {
                    boolean against = runs(others[0], ends[0], ends[1]);
                    if (against && pressures.getOrDefault(element, 0.0) * pressures.getOrDefault(others[0], 0.0) > 0) {
                        opposed.set(element);
                    }
                    if (!seen.get(others[0])) {
                        seen.set(others[0]);
                        flipped.set(others[0], flipped.get(element) != against);
                        sheet.add(others[0]);
                    }
                }
            }
        }
        if (2 * Arrays.stream(sheet.toArray()).filter(flipped::get).count() > sheet.size()) {
            Arrays.stream(sheet.toArray()).forEach(flipped::flip);
        }
    }

    /** Layers on the same nodes are no neighbours. */
    private boolean stacked(int element, int other) {
        return covers(element, other) && covers(other, element);
    }

    private boolean covers(int element, int other) {
        IntArrayList own = IntArrayList.from(mesh.nodes(element));
        return Arrays.stream(mesh.nodes(other)).allMatch(own::contains);
    }

    private boolean runs(int element, int from, int to) {
        int corners = mesh.type(element).shape().cornerCount();
        return IntStream.range(0, corners)
                .anyMatch(k -> mesh.node(element, k) == from && mesh.node(element, (k + 1) % corners) == to);
    }

    public int[] flipped(Regions.Members region) {
        return Arrays.stream(region.elements()).filter(flipped::get).toArray();
    }

    List<Fact> facts(Regions regions) {
        List<Fact> facts = new ArrayList<>();
        for (Regions.Members region : regions.all()) {
            int[] own = flipped(region);
            Section section = own.length == 0 ? null : model.section(own[0]);
            if (section != null && section.across() instanceof CrossSection.Layup layup) {
                facts.add(new FlippedNormals(
                        region.name(),
                        mesh.place(own[0]),
                        own.length,
                        Inspection.examples(mesh, own),
                        Arrays.stream(own).anyMatch(opposed::get),
                        layup.offset() != 0 || layup.layers().size() > 1));
            }
        }
        return facts;
    }
}

package org.femadvisor.advisor.inspection;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.femadvisor.advisor.fact.Fact;
import org.femadvisor.advisor.fact.Limits;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.mesh.Adjacency;
import org.femadvisor.fem.mesh.Mesh;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.space.Freedoms;
import org.femadvisor.fem.space.Space;
import org.femadvisor.format.inp.Reading;

/** Everything that can be measured before a solve. */
public final class Inspection {
    /** Measurements that sum the loads of a step look at only this many steps. */
    static final int MEASURED_STEPS = 20;

    private final Reading reading;
    private final Limits limits;
    private final Regions regions;
    private final Map<String, IntFunction<Vec3>> freeMotions = new LinkedHashMap<>();

    public Inspection(Reading reading, Limits limits) {
        this.limits = limits;
        this.reading = reading;
        regions = new Regions(reading.model());
    }

    public Regions regions() {
        return regions;
    }

    /** Some of the motions that nothing resists, once the facts have been measured. */
    public Map<String, IntFunction<Vec3>> freeMotions() {
        return freeMotions;
    }

    public List<Fact> facts() {
        Model model = reading.model();
        Mesh mesh = model.mesh();
        Adjacency adjacency = new Adjacency(mesh);
        Freedoms freedoms = Space.of(model).existing();
        Bodies bodies = new Bodies(model, regions);
        List<Supplier<List<Fact>>> measurements = List.of(
                () -> DeckFacts.of(reading),
                () -> regions.facts(adjacency),
                () -> ShapeFacts.of(reading, regions, limits),
                () -> DuplicateFacts.of(model, regions),
                () -> new MotionFacts(model, bodies, adjacency, freedoms, freeMotions).facts(),
                () -> {
                    ContactFacts contacts = new ContactFacts(model);
                    return Stream.concat(
                                    contacts.facts().stream(),
                                    new MotionFacts(model, bodies, adjacency, freedoms, freeMotions)
                                            .openSeats(contacts).stream())
                            .toList();
                },
                () -> TimeFacts.of(model, limits),
                () -> JointFacts.of(model, bodies, adjacency, freedoms),
                () -> MaterialFacts.of(model, regions),
                () -> StepFacts.of(model, bodies, regions),
                () -> new LoadFacts(reading, freedoms).facts(),
                () -> PressureFacts.of(model, adjacency, limits),
                () -> ThinFacts.of(model, bodies, regions, adjacency, limits),
                () -> BrickFacts.of(reading, regions, adjacency, limits),
                () -> BendingFacts.of(model, bodies, regions));
        return measurements.parallelStream()
                .flatMap(measurement -> measurement.get().stream())
                .toList();
    }

    /** The first few of some elements by number. */
    static String examples(Mesh mesh, int[] elements) {
        return Arrays.stream(elements)
                        .limit(3)
                        .mapToObj(mesh.elementLabels()::name)
                        .collect(Collectors.joining(", "))
                + (elements.length > 3 ? ", ..." : "");
    }
}

package org.femadvisor.fem.expansion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.femadvisor.fem.mesh.Face;
import org.femadvisor.fem.model.Load;
import org.femadvisor.fem.model.Magnitude;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.model.Place;
import org.femadvisor.fem.model.Step;

/** Takes the loads and supports of beams and shells over to their solids. */
final class CarriedLoads {
    private record Straightening(int fromStep, Load.Support support) {}

    private final Model model;
    private final BitSet expanded;
    private final BitSet turning = new BitSet();

    /** For each freedom the number of the first step that holds it. */
    private final Map<Integer, Integer> heldFrom = new HashMap<>();

    private final Map<Integer, int[]> offspring = new HashMap<>();

    /** The nodes that take over three freedoms of one of the deck's, by the first of those. */
    private final Map<Integer, Integer> carriers = new HashMap<>();

    private final List<Straightening> straightenings = new ArrayList<>();

    CarriedLoads(Model model, BitSet expanded) {
        this.model = model;
        this.expanded = expanded;
        for (Step step : model.steps()) {
            step.loads().stream()
                    .mapToInt(CarriedLoads::turned)
                    .filter(node -> node >= 0)
                    .forEach(turning::set);
            step.loads(Load.Support.class).stream()
                    .filter(support -> support.direction() < Model.FREEDOMS)
                    .forEach(support ->
                            heldFrom.putIfAbsent(Model.freedom(support.node(), support.direction()), step.number()));
        }
    }

    /** The node whose rotation a load or support acts on, or -1. */
    static int turned(Load load) {
        if (load instanceof Load.Support support && support.direction() / 3 == 1) {
            return support.node();
        }
        return load instanceof Load.Force force && force.direction() / 3 == 1 ? force.node() : -1;
    }

    boolean turns(int node) {
        return turning.get(node);
    }

    boolean holds(int node) {
        return firstHeld(node, 0, Model.FREEDOMS).isPresent();
    }

    private OptionalInt firstHeld(int node, int from, int to) {
        return IntStream.range(Model.freedom(node, from), Model.freedom(node, to))
                .filter(heldFrom::containsKey)
                .map(freedom -> heldFrom.getOrDefault(freedom, 0))
                .min();
    }

    /** Names the nodes that share one node's temperature. */
    void spread(int node, int[] points) {
        offspring.put(node, points);
    }

    void turnBy(int node, int carrier) {
        carriers.put(Model.freedom(node, 3), carrier);
    }

    void moveTo(int node, int carrier) {
        carriers.put(Model.freedom(node, 0), carrier);
    }

    private int carrier(int node, int direction) {
        return direction < Model.FREEDOMS ? carriers.getOrDefault(Model.freedom(node, direction / 3 * 3), node) : node;
    }

    /**
     * CalculiX straightens a shell's section along each held translation, and a beam's altogether once a rotation is held.
     * It stays so in all later steps.
     */
    void straighten(Place place, int node, int bulge, boolean shell) {
        IntStream.range(0, 3)
                .forEach(k -> (shell ? firstHeld(node, k, k + 1) : firstHeld(node, 3, Model.FREEDOMS))
                        .ifPresent(step -> straightenings.add(new Straightening(
                                step, new Load.Support(place, bulge, k, false, new Magnitude(0, 0, null))))));
    }

    double[] initialTemperatures(int nodeCount) {
        double[] temperatures = Arrays.copyOf(model.initialTemperatures(), nodeCount);
        offspring.forEach(
                (node, points) -> Arrays.stream(points).forEach(point -> temperatures[point] = temperatures[node]));
        return temperatures;
    }

    Step carried(Step step) {
        return step.withLoads(Stream.concat(
                        step.loads().stream().flatMap(this::carried),
                        straightenings.stream()
                                .filter(held -> held.fromStep() <= step.number())
                                .map(Straightening::support))
                .toList());
    }

    private Stream<Load> carried(Load load) {
        if (load instanceof Load.Support held) {
            return Stream.of(new Load.Support(
                    held.place(),
                    carrier(held.node(), held.direction()),
                    held.direction(),
                    held.frozen(),
                    held.magnitude()));
        }
        if (load instanceof Load.Force force) {
            return Stream.of(new Load.Force(
                    force.place(), carrier(force.node(), force.direction()), force.direction(), force.magnitude()));
        }
        if (load instanceof Load.Temperature heat && offspring.containsKey(heat.node())) {
            return IntStream.concat(IntStream.of(heat.node()), Arrays.stream(offspring.get(heat.node())))
                    .mapToObj(point -> new Load.Temperature(heat.place(), point, heat.magnitude()));
        }
        if (load instanceof Load.OnFace on && expanded.get(on.face().element())) {
            int side = on.face().side();
            Face face = new Face(on.face().element(), side == Face.BOTTOM ? 0 : side == Face.TOP ? 1 : side + 2);
            return Stream.of(
                    new Load.OnFace(on.place(), face, on.direction(), on.follows(), on.grows(), on.magnitude()));
        }
        if (load instanceof Load.OnBeam on && expanded.get(on.element())) {
            Face face = new Face(on.element(), on.axis() == 0 ? 2 : 0);
            return Stream.of(new Load.OnFace(on.place(), face, null, true, true, on.magnitude()));
        }
        return Stream.of(load);
    }
}

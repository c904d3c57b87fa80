package org.femadvisor.advisor.scene;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.femadvisor.advisor.inspection.Regions;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.assembly.AppliedLoads;
import org.femadvisor.fem.mesh.Adjacency;
import org.femadvisor.fem.mesh.Mesh;
import org.femadvisor.fem.mesh.Shape;
import org.femadvisor.fem.model.Load;
import org.femadvisor.fem.model.Material;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.model.Place;
import org.femadvisor.fem.model.Section;

/**
 * What a picture of a deck needs: the skin of its mesh and what is known at those nodes.
 *
 * @param faces the corners of each, as indices of {@code nodes}; two for a line
 * @param stress the quantity that {@code colouring} names, at each node; empty before a solve
 * @param shapes the deformation, modes and free motions, by name
 * @param marked for each finding, the nodes that it is about
 */
public record Scene(
        List<Vec3> nodes,
        List<int[]> faces,
        String colouring,
        double[] stress,
        int[] supports,
        Map<Integer, Vec3> loads,
        Map<String, List<Vec3>> shapes,
        List<int[]> marked) {
    public static final String DEFORMATION = "Deformation";

    /** {@code findings} are the places in the deck that the findings point at. */
    public static Scene of(Model model, Regions regions, ResultPlots plots, List<Place> findings) {
        Mesh mesh = model.mesh();
        Map<Integer, Integer> index = new LinkedHashMap<>();
        List<int[]> faces = outline(mesh)
                .map(face -> Arrays.stream(face)
                        .map(node -> index.computeIfAbsent(node, key -> index.size()))
                        .toArray())
                .toList();
        List<Load> acting =
                model.steps().stream().flatMap(step -> step.loads().stream()).toList();
        int[] supports = acting.stream()
                .filter(Load.Support.class::isInstance)
                .mapToInt(load -> ((Load.Support) load).node())
                .filter(index::containsKey)
                .map(node -> index.getOrDefault(node, 0))
                .distinct()
                .toArray();
        Map<Integer, Vec3> loads = new TreeMap<>();
        model.steps().stream()
                .filter(step -> step.procedure().mechanical())
                .map(step -> AppliedLoads.atEnd(model, step))
                .filter(forces -> Vectors.largest(forces) > 0)
                .reduce((earlier, later) -> later)
                .ifPresent(forces -> IntStream.range(0, mesh.nodeCount())
                        .filter(node -> Vec3.of(forces, Model.freedom(node, 0)).norm() > 0
                                && (index.containsKey(node)
                                        || !mesh.type(0).shape().quadratic()
                                        || acting.size() < 1000))
                        .forEach(node -> loads.put(
                                index.computeIfAbsent(node, key -> index.size()),
                                Vec3.of(forces, Model.freedom(node, 0)))));
        List<Integer> nodes = List.copyOf(index.keySet());

        return new Scene(
                nodes.stream().map(mesh::position).toList(),
                faces,
                plots.contourName(),
                plots.contourAt(nodes),
                supports,
                loads,
                plots.shapesAt(nodes),
                findings.stream()
                        .map(place -> about(place, model, regions, acting)
                                .filter(index::containsKey)
                                .map(node -> index.getOrDefault(node, 0))
                                .distinct()
                                .toArray())
                        .toList());
    }

    private static Stream<int[]> outline(Mesh mesh) {
        int[] solids = IntStream.range(0, mesh.elementCount())
                .filter(element -> mesh.type(element).shape().dimension() == 3)
                .toArray();
        return Stream.concat(
                new Adjacency(mesh).skin(solids).stream().map(face -> around(mesh.shape(face), mesh.nodes(face))),
                IntStream.range(0, mesh.elementCount())
                        .filter(element -> mesh.type(element).shape().dimension() < 3 && mesh.nodes(element).length > 1)
                        .mapToObj(element -> around(mesh.type(element).shape(), mesh.nodes(element))));
    }

    /** The nodes along a cell's border, midside nodes between their corners. */
    private static int[] around(Shape shape, int[] nodes) {
        if (shape.dimension() < 2) {
            return new int[] {nodes[0], nodes[nodes.length - 1]};
        }
        if (!shape.quadratic()) {
            return nodes;
        }
        return IntStream.range(0, nodes.length)
                .map(k -> nodes[k / 2 + k % 2 * shape.cornerCount()])
                .toArray();
    }

    /** The nodes of whatever a line of the deck defines. */
    private static IntStream about(Place place, Model model, Regions regions, List<Load> loads) {
        Mesh mesh = model.mesh();
        IntStream elements = IntStream.range(0, mesh.elementCount()).filter(element -> {
            Section section = model.section(element);
            Material material = model.material(element);
            return place.equals(mesh.place(element))
                    || place.equals(regions.of(element).place())
                    || (section != null && place.equals(section.place()))
                    || (material != null
                            && (place.equals(material.place())
                                    || (material.elasticity() != null
                                            && place.equals(material.elasticity()
                                                    .constants()
                                                    .place()))));
        });
        return IntStream.concat(
                elements.flatMap(element -> Arrays.stream(mesh.nodes(element))),
                loads.stream()
                        .filter(load -> load.place().equals(place) && !(load instanceof Load.OnBody))
                        .flatMapToInt(load -> load.nodes(mesh)));
    }
}

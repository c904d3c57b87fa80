package org.femadvisor.advisor.scene;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.model.Model;
import org.jspecify.annotations.Nullable;

/** The results that a picture shows: any number of deformed shapes, and one contour plot. */
public final class ResultPlots {
    private final Map<String, IntFunction<Vec3>> shapes = new LinkedHashMap<>();
    private String contourName = "";
    private @Nullable IntToDoubleFunction contour;

    /** Adds a shape from its displacements on all freedoms. */
    public void addShape(String name, double[] displacement) {
        shapes.put(name, node -> Vec3.of(displacement, Model.freedom(node, 0)));
    }

    /** Adds shapes that give the motion of each node. */
    public void addShapes(Map<String, IntFunction<Vec3>> motions) {
        shapes.putAll(motions);
    }

    public void setContour(String name, IntToDoubleFunction atNode) {
        contourName = name;
        contour = atNode;
    }

    String contourName() {
        return contourName;
    }

    /** Empty if there is no contour plot. */
    double[] contourAt(List<Integer> nodes) {
        IntToDoubleFunction field = contour;
        return field == null
                ? new double[0]
                : nodes.stream().mapToDouble(field::applyAsDouble).toArray();
    }

    Map<String, List<Vec3>> shapesAt(List<Integer> nodes) {
        Map<String, List<Vec3>> sampled = new LinkedHashMap<>();
        shapes.forEach((name, shape) ->
                sampled.put(name, nodes.stream().map(shape::apply).toList()));
        return sampled;
    }
}

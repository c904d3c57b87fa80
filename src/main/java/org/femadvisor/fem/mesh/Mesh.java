package org.femadvisor.fem.mesh;

import com.carrotsearch.hppc.DoubleArrayList;
import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.model.Place;
import org.jspecify.annotations.Nullable;

/** Nodes and elements in flat arrays, indexed from 0 in the order in which they were added. */
public final class Mesh {
    /** The elements of one card. */
    public record Block(ElementType type, String set, Place place) {}

    private final Labels nodeLabels = new Labels();
    private final Labels elementLabels = new Labels();
    private final DoubleArrayList coordinates = new DoubleArrayList();
    private final IntArrayList connectivity = new IntArrayList();
    private final IntArrayList firstNode = IntArrayList.from(0);
    private final List<Block> blocks = new ArrayList<>();
    private final List<Place> places = new ArrayList<>();
    private final Map<Integer, Vec3> firstAxes = new HashMap<>();

    public int addNode(String prefix, int label, Vec3 position) {
        coordinates.add(position.x(), position.y());
        coordinates.add(position.z());
        return nodeLabels.add(prefix, label);
    }

    public int addElement(String prefix, int label, Block block, int[] nodes, Place place) {
        connectivity.add(nodes);
        firstNode.add(connectivity.size());
        blocks.add(block);
        places.add(place);
        return elementLabels.add(prefix, label);
    }

    /** Gives a beam's profile its axis 1 at one of its nodes, in place of its section's. */
    public void orient(int element, int index, Vec3 firstAxis) {
        firstAxes.put(firstNode.get(element) + index, firstAxis);
    }

    public @Nullable Vec3 firstAxis(int element, int index) {
        return firstAxes.get(firstNode.get(element) + index);
    }

    public void move(int node, Vec3 position) {
        for (int axis = 0; axis < 3; axis++) {
            coordinates.set(3 * node + axis, position.get(axis));
        }
    }

    public Labels nodeLabels() {
        return nodeLabels;
    }

    public Labels elementLabels() {
        return elementLabels;
    }

    public int nodeCount() {
        return nodeLabels.size();
    }

    public int elementCount() {
        return elementLabels.size();
    }

    public Vec3 position(int node) {
        return Vec3.of(coordinates.buffer, 3 * node);
    }

    public Block block(int element) {
        return blocks.get(element);
    }

    public ElementType type(int element) {
        return block(element).type();
    }

    public Family family(int element) {
        return type(element).family();
    }

    public Place place(int element) {
        return places.get(element);
    }

    public int node(int element, int index) {
        return connectivity.buffer[firstNode.buffer[element] + index];
    }

    public int[] nodes(int element) {
        return Arrays.copyOfRange(connectivity.buffer, firstNode.get(element), firstNode.get(element + 1));
    }

    public Shape shape(Face face) {
        Shape shape = type(face.element()).shape();
        return face.side() < 0 ? shape : shape.faceShape(face.side());
    }

    public int[] nodes(Face face) {
        if (face.side() < 0) {
            return nodes(face.element());
        }
        int[] nodes = new int[shape(face).nodeCount()];
        for (int i = 0; i < nodes.length; i++) {
            nodes[i] = node(face.element(), type(face.element()).shape().faceNode(face.side(), i));
        }
        return nodes;
    }

    /** The nodes' positions as x, y, z triples. */
    public double[] coordinates(int[] nodes) {
        double[] values = new double[3 * nodes.length];
        for (int i = 0; i < nodes.length; i++) {
            System.arraycopy(coordinates.buffer, 3 * nodes[i], values, 3 * i, 3);
        }
        return values;
    }

    public Vec3 centre(int[] nodes) {
        Vec3 sum = Vec3.ZERO;
        for (int node : nodes) {
            sum = sum.plus(position(node));
        }
        return sum.times(1.0 / Math.max(1, nodes.length));
    }

    /** The greatest distance of the nodes from their centre: a size that does not depend on orientation. */
    public double radius(int[] nodes) {
        Vec3 centre = centre(nodes);
        double radius = 0;
        for (int node : nodes) {
            radius = Math.max(radius, position(node).minus(centre).norm());
        }
        return radius;
    }

    /** Edges that have collapsed do not count. Zero for an element without any. */
    public double shortestEdge(int element) {
        Shape shape = type(element).shape();
        return IntStream.range(0, shape.edgeCount())
                .mapToDouble(edge -> position(node(element, shape.edgeEnd(edge, 0)))
                        .minus(position(node(element, shape.edgeEnd(edge, 1))))
                        .norm())
                .filter(length -> length > 0)
                .min()
                .orElse(0);
    }

    /** The distinct nodes of some elements, ascending. */
    public int[] nodesOf(int[] elements) {
        if (elements.length < nodeCount() / 64) {
            return Arrays.stream(elements)
                    .flatMap(e -> Arrays.stream(nodes(e)))
                    .sorted()
                    .distinct()
                    .toArray();
        }
        BitSet used = new BitSet();
        for (int element : elements) {
            for (int i = firstNode.get(element); i < firstNode.get(element + 1); i++) {
                used.set(connectivity.buffer[i]);
            }
        }
        return used.stream().toArray();
    }
}

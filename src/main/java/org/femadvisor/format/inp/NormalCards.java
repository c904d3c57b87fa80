package org.femadvisor.format.inp;

import com.carrotsearch.hppc.IntHashSet;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.mesh.Family;
import org.femadvisor.fem.mesh.Mesh;
import org.femadvisor.fem.mesh.Quadrature;
import org.femadvisor.fem.mesh.ShapePoint;

/**
 * Reads the ways to turn a beam's profile other than by its section. The last of these holds: an orientation node, a normal
 * on a node's line, *NORMAL. A beam's normal is axis 2 of its profile. Shells keep the normals of their own surface.
 */
final class NormalCards {
    /** The cosine of the angle up to which a shell's stated normal only smooths its facets. */
    private static final double SMOOTHING = Math.cos(Math.toRadians(20));

    private final Definitions defined;
    private final Mesh mesh;
    private final Map<Integer, Vec3> atNodes = new HashMap<>();

    NormalCards(Definitions defined) {
        this.defined = defined;
        this.mesh = defined.mesh;
    }

    void atNode(int node, Vec3 normal) {
        atNodes.put(node, normal);
    }

    /** Takes in a new element, with its orientation node or -1. */
    void orient(int element, int guide) {
        if (!mesh.family(element).structural()) {
            return;
        }
        int[] nodes = mesh.nodes(element);
        Arrays.stream(nodes).forEach(defined.thinNodes::set);
        for (int index = 0; index < nodes.length && mesh.family(element) == Family.BEAM; index++) {
            Vec3 normal = atNodes.get(nodes[index]);
            if (normal != null) {
                turn(element, index, normal);
            } else if (guide >= 0) {
                mesh.orient(
                        element,
                        index,
                        mesh.position(guide).minus(mesh.position(nodes[0])).unit());
            }
        }
    }

    private ShapePoint at(int element, int index) {
        return Quadrature.atNodes(mesh.type(element).shape()).get(index);
    }

    private void turn(int element, int index, Vec3 normal) {
        mesh.orient(
                element,
                index,
                normal.unit()
                        .cross(at(element, index)
                                .tangent(0, mesh.coordinates(mesh.nodes(element)))
                                .unit()));
    }

    void read(Entry entry) {
        if (entry.has("TYPE") && !entry.value("TYPE").equals("ELEMENT")) {
            entry.skip();
            return;
        }
        for (Row row : entry.rows()) {
            row.atMost(5, 2);
            Vec3 normal = entry.scope().direction(row.vector(2)).unit();
            if (normal.norm() == 0) {
                entry.malformed(row.place(), "no direction", "an element, one of its nodes and the normal there");
                continue;
            }
            IntHashSet nodes = IntHashSet.from(defined.nodes.resolve(entry, row, 1));
            for (int element : defined.elements.resolve(entry, row, 0)) {
                IntStream.range(0, mesh.nodes(element).length)
                        .filter(index -> nodes.contains(mesh.node(element, index)))
                        .forEach(index -> state(entry, row, element, index, normal));
            }
        }
    }

    private void state(Entry entry, Row row, int element, int index, Vec3 normal) {
        if (mesh.family(element) == Family.BEAM) {
            turn(element, index, normal);
        } else if (mesh.family(element) == Family.SHELL
                && at(element, index)
                                .normal(mesh.coordinates(mesh.nodes(element)))
                                .unit()
                                .dot(normal)
                        < SMOOTHING) {
            entry.unread(row.place(), "a normal that leans more than 20 degrees from its shell's own");
        }
    }
}

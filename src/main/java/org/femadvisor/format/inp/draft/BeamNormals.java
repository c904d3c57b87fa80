package org.femadvisor.format.inp.draft;

import java.util.HashMap;
import java.util.Map;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.mesh.Mesh;
import org.femadvisor.fem.mesh.Quadrature;
import org.femadvisor.fem.mesh.ShapePoint;

/**
 * The ways to turn a beam's profile other than by its section. The last of these holds: an orientation node, a normal on a
 * node's line, *NORMAL. A beam's normal is axis 2 of its profile.
 */
public final class BeamNormals {
    private final Mesh mesh;
    private final Map<Integer, Vec3> atNodes = new HashMap<>();

    BeamNormals(Mesh mesh) {
        this.mesh = mesh;
    }

    public void atNode(int node, Vec3 normal) {
        atNodes.put(node, normal);
    }

    /** Takes in a new beam, with its orientation node or -1. */
    public void orient(int element, int guide) {

        int[] nodes = mesh.nodes(element);

        for (int index = 0; index < nodes.length; index++) {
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

    /** Gives a beam a normal at one of its nodes. */
    public void turn(int element, int index, Vec3 normal) {
        ShapePoint point = Quadrature.atNodes(mesh.type(element).shape()).get(index);
        Vec3 tangent = point.tangent(0, mesh.coordinates(mesh.nodes(element))).unit();
        mesh.orient(element, index, normal.unit().cross(tangent));
    }
}

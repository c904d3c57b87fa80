package org.femadvisor.fem.space;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.mesh.Mesh;
import org.femadvisor.fem.model.Constraint;
import org.femadvisor.fem.model.Load;
import org.femadvisor.fem.model.Model;

/** Which freedoms exist: those of elements, and those of nodes that only constraints give a meaning. */
public final class Freedoms {
    private static final int IN_PLANE = 0b100011;

    private final Space space;
    private final BitSet present = new BitSet();

    Freedoms(Space space) {
        this.space = space;
        Model model = space.model();
        Mesh mesh = model.mesh();
        BitSet planar = new BitSet();
        for (int element = 0; element < mesh.elementCount(); element++) {
            boolean flat = mesh.family(element).freedoms() != 0
                    && (mesh.family(element).freedoms() & ~IN_PLANE) == 0
                    && model.section(element) != null;
            for (int freedom : space.freedoms(element)) {
                present.set(freedom);
                if (flat) {
                    planar.set(freedom / Model.FREEDOMS);
                }
            }
        }
        space.passiveFreedoms()
                .flatMapToInt(Arrays::stream)
                .filter(freedom ->
                        IntStream.range(0, 3).noneMatch(k -> present.get(Model.freedom(freedom / Model.FREEDOMS, k))))
                .boxed()
                .toList()
                .forEach(present::set);
        // A spring does not let the node of a plane element leave its plane.
        planar.stream().forEach(node -> present.clear(Model.freedom(node, 2)));
        BitSet meshed = (BitSet) present.clone();
        for (Constraint constraint : model.constraints()) {
            if (constraint instanceof Constraint.Rigid rigid) {
                int mask = Arrays.stream(rigid.nodes()).anyMatch(planar::get) ? IN_PLANE : 0b111111;
                Arrays.stream(rigid.nodes()).forEach(node -> add(Model.freedom(node, 0), mask & 7));
                add(Model.freedom(rigid.reference(), 0), mask & 7);
                add(rigid.rotationFreedom(), mask >> 3);
                if (rigid.swelling() != null) {
                    add(
                            Model.freedom(rigid.swelling().node(), 0),
                            (1 << rigid.swelling().growth(Vec3.ZERO).size()) - 1);
                }
            } else if (constraint instanceof Constraint.Distributing spread) {
                int mask = Arrays.stream(spread.nodes()).anyMatch(planar::get) ? IN_PLANE : 0b111111;
                add(Model.freedom(spread.reference(), 0), spread.turning() ? mask : mask & 7);
            } else if (constraint instanceof Constraint.Equation equation) {
                equation.terms().stream()
                        .filter(term -> term.direction() < Model.FREEDOMS && !meshed.get(Model.freedom(term.node(), 0)))
                        .forEach(term -> add(Model.freedom(term.node(), term.direction() / 3 * 3), 7));
            }
        }
        // A node outside the mesh still goes where it is told to.
        model.steps().stream()
                .flatMap(step -> step.loads(Load.Support.class).stream())
                .filter(support -> support.direction() < 3
                        && support.magnitude().value() != 0
                        && !meshed.get(Model.freedom(support.node(), 0)))
                .forEach(support -> present.set(Model.freedom(support.node(), support.direction())));
    }

    private void add(int first, int mask) {
        for (int k = 0; k < Model.FREEDOMS; k++) {
            if ((mask >> k & 1) != 0) {
                present.set(first + k);
            }
        }
    }

    public Space space() {
        return space;
    }

    public boolean has(int freedom) {
        return present.get(freedom);
    }

    public boolean has(int node, int direction) {
        return direction < Model.FREEDOMS && has(Model.freedom(node, direction));
    }
}

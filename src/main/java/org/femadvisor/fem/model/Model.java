package org.femadvisor.fem.model;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.mesh.Face;
import org.femadvisor.fem.mesh.Family;
import org.femadvisor.fem.mesh.Mesh;
import org.femadvisor.fem.mesh.Quadrature;
import org.femadvisor.fem.mesh.Shape;
import org.femadvisor.fem.mesh.ShapePoint;
import org.jspecify.annotations.Nullable;

/**
 * A whole analysis.
 *
 * @param sectionOf each element's index into the sections, or -1
 * @param frames the coordinate systems of the nodes that have one
 * @param initialTemperatures by node; NaN where none is stated
 */
public record Model(
        Mesh mesh,
        List<Section> sections,
        int[] sectionOf,
        List<Constraint> constraints,
        Map<Integer, Frame> frames,
        double[] initialTemperatures,
        List<Step> steps,
        Physics physics) {
    /** A node can have three translations and three rotations. */
    public static final int FREEDOMS = 6;

    /** Names one of them by a number. Every space keeps these numbers, so they index its vectors too. */
    public static int freedom(int node, int direction) {
        return FREEDOMS * node + direction;
    }

    /** The first three freedoms of each node. */
    public static int[] translations(int[] nodes) {
        int[] freedoms = new int[3 * nodes.length];
        Arrays.setAll(freedoms, k -> freedom(nodes[k / 3], k % 3));
        return freedoms;
    }

    public int freedomCount() {
        return FREEDOMS * mesh.nodeCount();
    }

    public @Nullable Section section(int element) {
        return sectionOf[element] < 0 ? null : sections.get(sectionOf[element]);
    }

    public @Nullable Material material(int element) {
        Section section = section(element);
        return section == null ? null : section.material();
    }

    /** The mass of a point mass; zero for any other element. */
    public double pointMass(int element) {
        Section section = section(element);
        return section != null && mesh.type(element).name().equals("MASS") ? section.measure() : 0;
    }

    /** The law of a dashpot; null for any other element. */
    public Section.@Nullable SpringLaw dashpot(int element) {
        Section section = mesh.family(element) == Family.PASSIVE ? section(element) : null;
        return section == null ? null : section.spring();
    }

    /** The direction in space of a node's own translation or rotation. */
    public Vec3 direction(int node, int direction) {
        Frame frame = frames.isEmpty() ? null : frames.get(node);
        return frame == null ? Vec3.axis(direction % 3) : frame.axesAt(mesh.position(node))[direction % 3];
    }

    /** About where axis 1 of a beam's profile points at one of its nodes. */
    public Vec3 firstAxis(int element, int index) {
        Vec3 own = mesh.firstAxis(element, index);
        Section section = section(element);
        return own != null
                ? own
                : section != null && section.across() instanceof CrossSection.Profile profile
                        ? profile.direction()
                        : Vec3.ZERO;
    }

    /** What turns an area or length of the element into a volume at a point: thickness, circumference or section. */
    public double breadth(int element, Vec3 point) {
        Section section = section(element);
        return switch (mesh.family(element)) {
            case SOLID -> 1;
            case AXISYMMETRIC -> 2 * Math.PI * point.x();
            default -> section == null ? 1 : section.measure();
        };
    }

    /** What turns the area or length of a face into an area. The top and the bottom of a shell are areas already. */
    public double breadth(Face face, Vec3 point) {
        return face.side() < 0 ? 1 : breadth(face.element(), point);
    }

    /** An element's volume by a one-point rule, which is exact for undistorted cells. */
    public double volume(int element) {
        Shape shape = mesh.type(element).shape().linear();
        ShapePoint centre = Quadrature.of(shape, 1).get(0);
        double[] coordinates = mesh.coordinates(mesh.nodes(element));
        return shape == Shape.POINTS
                ? 0
                : centre.weight() * centre.measure(coordinates) * breadth(element, centre.position(coordinates));
    }

    public Model withSteps(List<Step> others) {
        return new Model(mesh, sections, sectionOf, constraints, frames, initialTemperatures, others, physics);
    }

    public boolean uses(Predicate<Material> kind) {
        return sections.stream().flatMap(Section::materials).anyMatch(kind);
    }

    /** Whether large displacements, a material, a spring or contact make a step nonlinear. */
    public boolean nonlinear(Step step) {
        return step.finite()
                || !constraints(Constraint.Contact.class).isEmpty()
                || sections.stream().anyMatch(Section::nonlinear);
    }

    public <T extends Constraint> List<T> constraints(Class<T> kind) {
        return constraints.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    /** A freedom in words, such as "node 7, direction y". */
    public String describe(int freedom) {
        int direction = freedom % FREEDOMS;
        return "node " + mesh.nodeLabels().name(freedom / FREEDOMS)
                + (direction < 3 ? ", direction " : ", rotation about ") + "xyz".charAt(direction % 3);
    }

    public Model withInitialTemperatures(double[] others) {
        return new Model(mesh, sections, sectionOf, constraints, frames, others, steps, physics);
    }
}

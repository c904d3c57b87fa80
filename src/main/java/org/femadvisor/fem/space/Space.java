package org.femadvisor.fem.space;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.femadvisor.fem.mesh.ElementType;
import org.femadvisor.fem.mesh.Face;
import org.femadvisor.fem.mesh.Family;
import org.femadvisor.fem.mesh.Mesh;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.model.Section;
import org.jspecify.annotations.Nullable;

/** The discretisation of a model: an interpolation, a formulation for each element, and the freedoms that follow from both. */
public final class Space {
    private final Model model;
    private final Interpolation interpolation;
    private final UnaryOperator<ElementType> formulation;
    private final DofMap motion;
    private final DofMap temperature;
    private @Nullable Freedoms freedoms;

    /** A formulation other than the identity puts another element type in place of some, on the same mesh. */
    public Space(Model model, Interpolation interpolation, UnaryOperator<ElementType> formulation) {
        this.model = model;
        this.interpolation = interpolation;
        this.formulation = formulation;
        motion = new DofMap(interpolation.functionCount(), Field.DISPLACEMENT, Field.ROTATION);
        temperature = new DofMap(interpolation.functionCount(), Field.TEMPERATURE);
    }

    /** The space that the deck's own elements span. */
    public static Space of(Model model) {
        return of(model, UnaryOperator.identity());
    }

    public static Space of(Model model, UnaryOperator<ElementType> formulation) {
        return new Space(model, new NodalInterpolation(model.mesh()), formulation);
    }

    /** The same discretisation of another model on the same mesh. */
    public Space on(Model other) {
        return new Space(other, interpolation, formulation);
    }

    public Model model() {
        return model;
    }

    public Interpolation interpolation() {
        return interpolation;
    }

    /** The numbering of displacements and rotations. It agrees with {@link Model#freedom}. */
    public DofMap motion() {
        return motion;
    }

    /** The numbering of temperatures. Each has the number of its function. */
    public DofMap temperature() {
        return temperature;
    }

    /** Which freedoms of the motion exist. They are the same in all steps. */
    public Freedoms existing() {
        if (freedoms == null) {
            freedoms = new Freedoms(this);
        }
        return freedoms;
    }

    public ElementType type(int element) {
        return formulation.apply(model.mesh().type(element));
    }

    public Cell cell(int element) {
        return cell(element, interpolation.basis(element), interpolation.functions(element));
    }

    public Cell cell(Face face) {
        return cell(face.element(), interpolation.basis(face), interpolation.functions(face));
    }

    /** The nodes alone give the geometry, so the coefficients of further functions are zero. */
    private Cell cell(int element, Basis basis, int[] functions) {
        Mesh mesh = model.mesh();
        double[] coordinates = basis instanceof NodalBasis
                ? mesh.coordinates(functions)
                : Arrays.copyOf(
                        mesh.coordinates(Arrays.copyOf(functions, basis.shape().nodeCount())), 3 * functions.length);
        return new Cell(element, basis, functions, coordinates);
    }

    /** The freedoms on which an element has stiffness, in the order of its vectors and matrices. */
    public int[] freedoms(int element) {
        int[] functions = interpolation.functions(element);
        Family family = model.mesh().family(element);
        Section section = model.section(element);
        if (family == Family.SPRING && section != null && section.spring() != null) {
            int[] directions = section.spring().directions();
            return section.orientation() == null ? along(functions, directions) : turnedAlong(functions, directions);
        }
        int[] own = new int[functions.length * Integer.bitCount(family.freedoms())];
        int k = 0;
        for (int function : functions) {
            for (int direction = 0; direction < Model.FREEDOMS; direction++) {
                if ((family.freedoms() >> direction & 1) != 0) {
                    own[k++] = Model.freedom(function, direction);
                }
            }
        }
        return own;
    }

    /** The freedoms of a point mass or a dashpot; none for any other element. */
    public int[] passiveFreedoms(int element) {
        Section.SpringLaw dashpot = model.dashpot(element);
        if (dashpot != null && dashpot.directions().length > 0) {
            return along(model.mesh().nodes(element), dashpot.directions());
        }
        return dashpot != null || model.pointMass(element) > 0
                ? Model.translations(model.mesh().nodes(element))
                : new int[0];
    }

    /** Those of each point mass and dashpot. */
    public Stream<int[]> passiveFreedoms() {
        return IntStream.range(0, model.mesh().elementCount())
                .filter(element -> model.mesh().family(element) == Family.PASSIVE)
                .mapToObj(this::passiveFreedoms)
                .filter(own -> own.length > 0);
    }

    /** One direction at each node. */
    private static int[] along(int[] nodes, int[] directions) {
        return IntStream.range(0, nodes.length)
                .map(end -> Model.freedom(nodes[end], directions[end]))
                .toArray();
    }

    /** A direction of a turned frame has all three components. */
    private static int[] turnedAlong(int[] nodes, int[] directions) {
        return IntStream.range(0, 3 * nodes.length)
                .map(k -> Model.freedom(nodes[k / 3], directions[k / 3] / 3 * 3 + k % 3))
                .toArray();
    }

    /** The coefficient of a function in the temperature at which the body is free of strain. */
    public double initialTemperature(int function) {
        double[] stated = model.initialTemperatures();
        return function >= stated.length || Double.isNaN(stated[function]) ? 0 : stated[function];
    }

    public double[] initialTemperatures(int[] functions) {
        double[] values = new double[functions.length];
        Arrays.setAll(values, k -> initialTemperature(functions[k]));
        return values;
    }

    /** A freedom of the motion in words. A function between nodes is named by the first of them. */
    public String describe(int freedom) {
        return model.describe(
                Model.freedom(interpolation.nodes(motion.function(freedom))[0], freedom % Model.FREEDOMS));
    }
}

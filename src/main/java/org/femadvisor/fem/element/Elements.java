package org.femadvisor.fem.element;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.femadvisor.fem.algebra.Dense;
import org.femadvisor.fem.material.Medium;
import org.femadvisor.fem.mesh.ElementType;
import org.femadvisor.fem.mesh.Family;
import org.femadvisor.fem.mesh.Formulation;
import org.femadvisor.fem.mesh.Quadrature;
import org.femadvisor.fem.mesh.ShapePoint;
import org.femadvisor.fem.model.Material;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.model.Procedure;
import org.femadvisor.fem.model.Section;
import org.jspecify.annotations.Nullable;

/** Makes the elements of a model. */
public final class Elements {
    private static final int MOST_KEPT = 30_000;

    private final Model model;
    private final @Nullable Element[] kept;
    private final int[] active;
    private final UnaryOperator<ElementType> choice;
    private final IdentityHashMap<Material, Medium> media = new IdentityHashMap<>();

    public Elements(Model model) {
        this(model, UnaryOperator.identity());
    }

    /** With another formulation in place of some types, for experiments on the same mesh. */
    public Elements(Model model, UnaryOperator<ElementType> choice) {
        this(model, choice, false);
    }

    private Elements(Model model, UnaryOperator<ElementType> choice, boolean linear) {
        this.model = model;
        this.choice = choice;
        model.sections().stream()
                .flatMap(Section::materials)
                .filter(material -> material.elasticity() != null || material.hyperelasticity() != null)
                .forEach(material -> media.computeIfAbsent(material, stated -> new Medium(stated, linear)));
        active = IntStream.range(0, model.mesh().elementCount())
                .filter(this::stiff)
                .toArray();
        boolean repeated = model.steps().stream()
                .anyMatch(step -> model.nonlinear(step) || step.procedure().kind() != Procedure.Kind.STATIC);
        kept = new Element
                [repeated && model.mesh().nodeCount() < MOST_KEPT ? model.mesh().elementCount() : 0];
    }

    /** The same elements with every material on its initial stiffness. */
    public Elements linearised() {
        return new Elements(model, choice, true);
    }

    /** The same, free of strain at some temperatures. */
    public Elements linearisedAt(double[] temperatures) {
        return new Elements(model.withInitialTemperatures(temperatures), choice, true);
    }

    /** Whether the core can compute with elements of this type. */
    public static boolean supports(ElementType type) {
        Family family = type.family();
        return (type.standard() || type.thermal())
                && (family.continuum()
                        || family.truss()
                        || family.structural()
                        || family.spring()
                        || family == Family.RIGID
                        || family == Family.PASSIVE);
    }

    public Model model() {
        return model;
    }

    public ElementType type(int element) {
        return choice.apply(model.mesh().type(element));
    }

    /** An element's integration points. Beams and shells have several material points across each. */
    public List<ShapePoint> rule(int element) {
        ElementType type = type(element);
        return type.family() == Family.SHELL
                ? ShellStrains.rule(type)
                : type.family().structural() ? BeamStrains.rule(type) : type.integrationPoints();
    }

    /** The elements that have stiffness. Callers must not change the array. */
    public int[] active() {
        return active;
    }

    public boolean stiff(int element) {
        Family family = model.mesh().family(element);
        Section section = model.section(element);
        return section != null
                && (family.spring()
                        ? section.spring() != null
                        : (family.continuum()
                                        || family.truss()
                                        || (family.structural()
                                                && section.across() != null
                                                && section.materials().allMatch(media::containsKey)))
                                && media.containsKey(section.material()));
    }

    /** A force per displacement that is typical of the elements: modulus times size. */
    public double forceScale() {
        return Arrays.stream(active)
                .filter(element -> model.material(element) != null)
                .limit(50)
                .mapToDouble(element -> medium(element).modulus()
                        * model.volume(element)
                        / Math.pow(model.mesh().radius(model.mesh().nodes(element)), 2))
                .average()
                .orElse(0);
    }

    /** An element's mass matrix in a procedure, while its nodes have some temperatures. */
    public DMatrixRMaj mass(int element, Procedure procedure, double[] temperatures) {
        ElementType type = type(element);
        boolean atStressPoints = model.physics().methods().massAtStressPoints()
                && type.family().continuum()
                && type.formulation() != Formulation.INCOMPATIBLE
                && !procedure.explicit();
        // Through time, CalculiX integrates the mass of reduced boxes fully.
        DMatrixRMaj mass = atStressPoints
                ? Inertia.mass(
                        model, element, procedure.timed() ? Quadrature.full(type.shape()) : type.integrationPoints())
                : get(element).mass();
        CommonOps_DDRM.scale(Inertia.densityRatio(model, element, temperatures), mass);
        return mass;
    }

    public Medium medium(int element) {
        return Objects.requireNonNull(media.get(model.material(element)));
    }

    /** A model that is swept many times keeps its elements, if it is small enough. */
    public Element get(int element) {
        Element made = kept.length == 0 ? null : kept[element];
        if (made == null) {
            made = make(element);
            if (kept.length > 0) {
                kept[element] = made;
            }
        }
        return made;
    }

    private Element make(int element) {
        Family family = model.mesh().family(element);
        if (family.spring()) {
            return new Spring(model, element);
        }
        if (family.structural()) {
            return new Structural(
                    model, element, type(element), material -> Objects.requireNonNull(media.get(material)));
        }
        return family.truss()
                ? new Truss(model, element, medium(element))
                : new Continuum(model, element, type(element), medium(element));
    }

    /** The global freedoms of an element, without making it. */
    public static int[] freedoms(Model model, int element) {
        int[] nodes = model.mesh().nodes(element);
        Family family = model.mesh().family(element);
        Section section = model.section(element);
        Section.SpringLaw spring = section == null ? null : section.spring();
        if (family == Family.SPRING && spring != null) {
            int[] directions = spring.directions();
            return section == null || section.orientation() == null
                    ? IntStream.range(0, nodes.length)
                            .map(end -> Model.freedom(nodes[end], directions[end]))
                            .toArray()
                    : IntStream.range(0, 3 * nodes.length)
                            .map(k -> Model.freedom(nodes[k / 3], directions[k / 3] / 3 * 3 + k % 3))
                            .toArray();
        }
        int[] freedoms = new int[nodes.length * Integer.bitCount(family.freedoms())];
        int k = 0;
        for (int node : nodes) {
            for (int direction = 0; direction < Model.FREEDOMS; direction++) {
                if ((family.freedoms() >> direction & 1) != 0) {
                    freedoms[k++] = Model.freedom(node, direction);
                }
            }
        }
        return freedoms;
    }

    /** The stress-free temperatures of some nodes. */
    static double[] initialTemperatures(Model model, int[] nodes) {
        double[] values = Dense.gather(model.initialTemperatures(), nodes);
        for (int i = 0; i < values.length; i++) {
            values[i] = Double.isNaN(values[i]) ? 0 : values[i];
        }
        return values;
    }
}

package org.femadvisor.fem.assembly;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.femadvisor.fem.algebra.Sweep;
import org.femadvisor.fem.element.Element;
import org.femadvisor.fem.element.ElementData;
import org.femadvisor.fem.element.Inertia;
import org.femadvisor.fem.element.structural.Structural;
import org.femadvisor.fem.material.Tangent;
import org.femadvisor.fem.material.law.MaterialModel;
import org.femadvisor.fem.mesh.ElementType;
import org.femadvisor.fem.mesh.Formulation;
import org.femadvisor.fem.mesh.Quadrature;
import org.femadvisor.fem.mesh.ShapePoint;
import org.femadvisor.fem.model.Material;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.model.Procedure;
import org.femadvisor.fem.model.Section;
import org.femadvisor.fem.space.Configuration;
import org.femadvisor.fem.space.Space;
import org.jspecify.annotations.Nullable;

/** The elements of a space with their materials. Their internal forces and tangents are the main contribution to a step. */
public final class Elements implements Contribution {
    /** How many operations of a dense factorisation run in the time of one in an element. */
    public static final double SLOWNESS = 10;

    /** A model with fewer nodes keeps its elements between sweeps. A larger one makes them on demand, to save memory. */
    private static final int MOST_KEPT = 30_000;

    private final Space space;
    private final Model model;
    private final IdentityHashMap<Material, MaterialModel> materials = new IdentityHashMap<>();
    private final int[] active;
    private final @Nullable Element[] kept;
    private double work = Double.NaN;

    /** The elements as the deck states them. */
    public Elements(Model model) {
        this(Space.of(model));
    }

    public Elements(Space space) {
        this(space, false);
    }

    private Elements(Space space, boolean linear) {
        this.space = space;
        model = space.model();
        model.sections().stream()
                .flatMap(Section::materials)
                .filter(material -> material.elasticity() != null || material.hyperelasticity() != null)
                .forEach(material -> materials.computeIfAbsent(material, stated -> new MaterialModel(stated, linear)));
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
        return new Elements(space, true);
    }

    /** The same, free of strain at some temperatures. */
    public Elements linearisedAt(double[] temperatures) {
        return new Elements(space.on(model.withInitialTemperatures(temperatures)), true);
    }

    public Space space() {
        return space;
    }

    public Model model() {
        return model;
    }

    public ElementType type(int element) {
        return space.type(element);
    }

    /** An element's integration points. Beams and shells have several material points across each. */
    public List<ShapePoint> rule(int element) {
        ElementType type = type(element);
        return type.family().structural()
                ? Structural.rule(type)
                : space.interpolation().basis(element).points(type.integrationPoints());
    }

    /** The elements that have stiffness. Callers must not change the array. */
    public int[] active() {
        return active;
    }

    public boolean stiff(int element) {
        ElementType type = model.mesh().type(element);
        Section section = model.section(element);
        if (section == null || !ElementKinds.hasStiffness(type)) {
            return false;
        }
        if (type.family().spring()) {
            return section.spring() != null;
        }
        boolean whole = !type.family().structural()
                || (section.across() != null && section.materials().allMatch(materials::containsKey));
        return whole && materials.containsKey(section.material());
    }

    public MaterialModel material(int element) {
        return material(Objects.requireNonNull(model.material(element)));
    }

    private MaterialModel material(Material stated) {
        return Objects.requireNonNull(materials.get(stated));
    }

    public Element get(int element) {
        Element made = kept.length == 0 ? null : kept[element];
        if (made == null) {
            made = ElementKinds.make(new ElementData(space, element, this::material));
            if (kept.length > 0) {
                kept[element] = made;
            }
        }
        return made;
    }

    @Override
    public void addTo(Assembly sum) {
        sum.addElements(InternalForces.of(this, sum.state(), sum.tangent(), sum.stiffness()));
    }

    @Override
    public Stream<int[]> couplings() {
        return Arrays.stream(active).mapToObj(space::freedoms);
    }

    /** Adds the consistent tangent in a state to a stiffness. */
    public void addTangent(Configuration state, Stiffness stiffness) {
        addMatrices(element -> get(element).respond(state, Tangent.CONSISTENT).tangent(), stiffness);
    }

    /** Adds a matrix of each element to a global one. */
    public void addMatrices(IntFunction<DMatrixRMaj> matrices, Stiffness sum) {
        Sweep.over(active, matrices, (element, matrix) -> sum.add(space.freedoms(element), matrix));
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
                        model,
                        space.cell(element),
                        procedure.timed() ? Quadrature.full(type.shape()) : type.integrationPoints())
                : get(element).mass();
        CommonOps_DDRM.scale(Inertia.densityRatio(model, element, temperatures), mass);
        return mass;
    }

    /** A force per displacement that is typical of the elements: modulus times size. */
    public double forceScale() {
        return Arrays.stream(active)
                .filter(element -> model.material(element) != null)
                .limit(50)
                .mapToDouble(element -> material(element).modulus()
                        * model.volume(element)
                        / Math.pow(model.mesh().radius(model.mesh().nodes(element)), 2))
                .average()
                .orElse(0);
    }

    /** The cost of one sweep through the elements, in operations of a factorisation. */
    public double work() {
        if (Double.isNaN(work)) {
            work = Arrays.stream(active)
                    .mapToDouble(element -> SLOWNESS
                            * space.interpolation()
                                    .basis(element)
                                    .points(type(element).integrationPoints())
                                    .size()
                            * (4000 + 6 * Math.pow(space.freedoms(element).length, 2)))
                    .sum();
        }
        return work;
    }
}

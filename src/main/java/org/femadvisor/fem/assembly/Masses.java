package org.femadvisor.fem.assembly;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.dense.row.CommonOps_DDRM;
import org.femadvisor.fem.algebra.Dense;
import org.femadvisor.fem.algebra.LocalMatrix;
import org.femadvisor.fem.algebra.Sweep;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.element.discrete.MassesAndDashpots;
import org.femadvisor.fem.material.Tangent;
import org.femadvisor.fem.model.Material;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.model.Procedure;
import org.femadvisor.fem.space.Configuration;
import org.femadvisor.fem.space.Space;

/** A model's mass and damping, element by element. */
public final class Masses {

    private final Space space;
    private final Model model;
    private final Elements elastic;
    private final List<LocalMatrix> mass = new ArrayList<>();
    private final List<LocalMatrix> byMass = new ArrayList<>();

    /** An explicit step has them lumped. */
    public Masses(Elements elements, Procedure procedure, double[] temperatures) {
        boolean lumped = procedure.explicit();
        space = elements.space();
        model = elements.model();
        elastic = elements.linearised();
        Sweep.over(elements.active(), element -> elements.mass(element, procedure, temperatures), (element, matrix) -> {
            LocalMatrix whole = new LocalMatrix(space.freedoms(element), matrix);
            (lumped ? lumps(whole, model.mesh().shortestEdge(element)) : List.of(whole))
                    .forEach(part -> add(part, damping(element).byMass()));
        });
        MassesAndDashpots.masses(space)
                .forEach(part -> add(part, model.physics().damping().byMass()));
    }

    private void add(LocalMatrix part, double damping) {
        mass.add(part);
        if (damping != 0) {
            byMass.add(part.scaled(damping));
        }
    }

    private Material.Damping damping(int element) {
        Material material = model.material(element);
        return material == null || material.damping().equals(Material.Damping.NONE)
                ? model.physics().damping()
                : material.damping();
    }

    /**
     * The diagonal, scaled to the whole mass (Hinton, Rock and Zienkiewicz, 1976), with one matrix for each node. Rotations
     * get enough inertia not to set the stable step.
     */
    private static List<LocalMatrix> lumps(LocalMatrix whole, double length) {
        int[] freedoms = whole.freedoms();
        double[] along = Arrays.stream(freedoms)
                .mapToDouble(freedom -> freedom % Model.FREEDOMS == 0 ? 1 : 0)
                .toArray();
        double total = Vectors.dot(along, Dense.times(whole.matrix(), along));
        int[] firsts =
                IntStream.range(0, freedoms.length).filter(k -> along[k] > 0).toArray();
        double diagonal =
                Arrays.stream(firsts).mapToDouble(k -> whole.matrix().get(k, k)).sum();
        if (!(total > 0)) {
            return List.of();
        }
        return Arrays.stream(firsts)
                .mapToObj(first -> {
                    int[] own = Arrays.copyOfRange(freedoms, first, first + freedoms.length / firsts.length);
                    double share = whole.matrix().get(first, first) * total / diagonal;
                    double turning = IntStream.range(first, first + own.length)
                            .filter(k -> freedoms[k] % Model.FREEDOMS > 2)
                            .mapToDouble(k -> whole.matrix().get(k, k) * total / diagonal)
                            .max()
                            .orElse(0);
                    return new LocalMatrix(
                            own,
                            CommonOps_DDRM.diag(Arrays.stream(own)
                                    .mapToDouble(freedom -> freedom % Model.FREEDOMS < 3
                                            ? share
                                            : Math.max(turning, share * length * length / 8))
                                    .toArray()));
                })
                .toList();
    }

    public List<LocalMatrix> mass() {
        return mass;
    }

    /** Rayleigh's damping and the dashpots. The stiffness in it is the elastic one, turned as the elements have turned. */
    public List<LocalMatrix> damping(Configuration at) {
        List<LocalMatrix> parts = new ArrayList<>(byMass);
        parts.addAll(MassesAndDashpots.dashpots(space, at));

        Configuration virgin =
                Configuration.initial(space).withFinite(at.finite()).displaced(at.displacement());
        Sweep.over(
                Arrays.stream(elastic.active())
                        .filter(element -> damping(element).byStiffness() != 0)
                        .toArray(),
                element -> new LocalMatrix(
                                space.freedoms(element),
                                elastic.get(element)
                                        .respond(virgin, Tangent.CONSISTENT)
                                        .tangent())
                        .scaled(damping(element).byStiffness()),
                (element, part) -> parts.add(part));
        return parts;
    }
}

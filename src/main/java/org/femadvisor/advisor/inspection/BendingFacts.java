package org.femadvisor.advisor.inspection;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.femadvisor.advisor.fact.Bending;
import org.femadvisor.advisor.fact.Fact;
import org.femadvisor.fem.algebra.Dense;
import org.femadvisor.fem.algebra.Spectrum;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.assembly.AppliedLoads;
import org.femadvisor.fem.mesh.Family;
import org.femadvisor.fem.mesh.Mesh;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.model.Step;

/**
 * Estimates how each region is bent. The structure is cut across each of its principal axes; statics gives the force
 * and moment on every cut, and beam theory the energy that they store in stretching, shear and bending.
 */
final class BendingFacts {
    /** E over G, times the shear correction. */
    private static final double SHEAR_COMPLIANCE = 3;

    private static final int MOST_STRUCTURES = 50;

    /** A region's strain energy, its part in bending, and three proportions of the cuts weighted by that part. */
    private static final class Energies {
        private double total;
        private double bending;
        private double lengthToDepthSquared;
        private double layers;
        private double depth;
    }

    private final Model model;
    private final List<Regions.Members> regions;
    private final Vec3 centre;
    private final double radius;
    private final boolean axisymmetric;
    private final Vec3[] axes;
    private final Slices[] slices = new Slices[3];

    private BendingFacts(Model model, Regions all, int[] elements, int[] nodes) {
        this.model = model;
        Mesh mesh = model.mesh();
        int[] present =
                Arrays.stream(elements).map(all::indexOf).distinct().sorted().toArray();
        regions = Arrays.stream(present).mapToObj(all.all()::get).toList();
        centre = mesh.centre(nodes);
        radius = mesh.radius(nodes);
        axisymmetric = mesh.family(elements[0]) == Family.AXISYMMETRIC;
        axes = principalAxes(mesh, nodes, centre);
        for (int k = 0; k < 3; k++) {
            Vec3 axis = axes[k];
            DoubleSummaryStatistics span = Arrays.stream(nodes)
                    .mapToDouble(node -> mesh.position(node).minus(centre).dot(axis))
                    .summaryStatistics();
            slices[k] = new Slices(
                    new Vec3[] {axis, axes[(k + 1) % 3], axes[(k + 2) % 3]},
                    span.getMin(),
                    span.getMax(),
                    present.length);
        }
        for (int element : elements) {
            add(element, Arrays.binarySearch(present, all.indexOf(element)));
        }
    }

    static List<Fact> of(Model model, Bodies bodies, Regions regions) {
        Mesh mesh = model.mesh();
        List<Step> steps = model.steps().stream()
                .filter(step -> step.procedure().mechanical())
                .limit(Inspection.MEASURED_STEPS)
                .toList();
        Map<Integer, BendingFacts> structures = new LinkedHashMap<>();
        for (List<Bodies.Body> members : bodies.structures().stream()
                .limit(steps.isEmpty() ? 0 : MOST_STRUCTURES)
                .toList()) {
            int[] elements = members.stream()
                    .flatMapToInt(body -> Arrays.stream(body.elements()))
                    .filter(element -> mesh.family(element).continuum())
                    .toArray();
            // Beams and shells would carry part of the moment unseen.
            if (elements.length == 0
                    || members.stream()
                            .flatMapToInt(body -> Arrays.stream(body.elements()))
                            .anyMatch(element -> mesh.family(element).structural())) {
                continue;
            }
            structures.put(
                    bodies.structure(members.get(0).nodes()[0]),
                    new BendingFacts(model, regions, elements, mesh.nodesOf(elements)));
        }
        if (structures.isEmpty()) {
            return List.of();
        }
        Map<Integer, IntArrayList> nodes = new HashMap<>();
        for (int node = 0; node < mesh.nodeCount(); node++) {
            nodes.computeIfAbsent(bodies.structure(node), key -> new IntArrayList())
                    .add(node);
        }
        List<Fact> facts = new ArrayList<>();
        for (Step step : steps) {
            double[] forces =
                    step.procedure().modal() ? new double[model.freedomCount()] : AppliedLoads.atEnd(model, step);
            structures.forEach((id, structure) -> facts.addAll(structure.measure(
                    step, forces, Objects.requireNonNull(nodes.get(id)).toArray())));
        }
        return facts;
    }

    /** Longest first. */
    private static Vec3[] principalAxes(Mesh mesh, int[] nodes, Vec3 centre) {
        DMatrixRMaj spread = new DMatrixRMaj(3, 3);
        for (int node : nodes) {
            double[] arm = mesh.position(node).minus(centre).toArray();
            Dense.addOuter(spread, 1, arm, arm);
        }
        // Where the spread is the same in two directions, the first element's edges decide between them.
        double nudge = 1e-6 * CommonOps_DDRM.trace(spread);
        for (int k = 1; k < Math.min(3, nodes.length); k++) {
            double[] edge = mesh.position(nodes[k])
                    .minus(mesh.position(nodes[k - 1]))
                    .unit()
                    .toArray();
            Dense.addOuter(spread, nudge / (100 * k - 99), edge, edge);
        }
        double[][] vectors = Spectrum.of(spread).vectors();
        return new Vec3[] {
            Vec3.of(vectors[2], 0),
            Vec3.of(vectors[1], 0),
            Vec3.of(vectors[2], 0).cross(Vec3.of(vectors[1], 0))
        };
    }

    private void add(int element, int region) {
        Mesh mesh = model.mesh();
        int corners = mesh.type(element).shape().cornerCount();
        double[] mean = new double[3];
        double[] variance = new double[3];
        for (int corner = 0; corner < corners; corner++) {
            Vec3 arm = mesh.position(mesh.node(element, corner)).minus(centre);
            for (int k = 0; k < 3; k++) {
                double along = arm.dot(axes[k]);
                mean[k] += along / corners;
                variance[k] += along * along / corners;
            }
        }
        Arrays.setAll(variance, k -> Math.max(0, variance[k] - mean[k] * mean[k]));
        double volume = model.volume(element);
        boolean plane = mesh.family(element).plane();
        for (int k = 0; k < (plane ? 2 : 3); k++) {
            slices[k].add(
                    region,
                    volume,
                    new Vec3(mean[k], mean[(k + 1) % 3], mean[(k + 2) % 3]),
                    new Vec3(variance[k], variance[(k + 1) % 3], variance[(k + 2) % 3]),
                    plane ? radius : 0);
        }
    }

    private List<Fact> measure(Step step, double[] forces, int[] nodes) {
        // Hoop stress carries a ring's radial loads without any bending.
        if (axisymmetric) {
            Arrays.stream(nodes).forEach(node -> forces[Model.freedom(node, 0)] = 0);
        }
        Statics statics = new Statics(model, step, forces, nodes, node -> Arrays.binarySearch(nodes, node) >= 0);
        boolean modal = step.procedure().modal();
        if (!modal && !statics.loaded()) {
            return List.of();
        }
        List<Statics.Action> actions = modal ? List.of() : statics.actions(centre, radius);
        List<Energies> energies = regions.stream().map(region -> new Energies()).toList();
        for (int k = 0; k < (modal ? 1 : 3); k++) {
            for (int slice = 0; slice < Slices.COUNT; slice++) {
                if (slices[k].area(slice) > 0) {
                    cut(k, slice, actions, energies);
                }
            }
        }
        double total = energies.stream().mapToDouble(own -> own.total).sum();
        double lever = modal ? 2 * radius : statics.lever(2 * radius);
        List<Fact> facts = new ArrayList<>();
        for (int region = 0; region < energies.size(); region++) {
            Energies own = energies.get(region);
            if (own.bending > 0) {
                double lengthToDepth = Math.sqrt(own.lengthToDepthSquared / own.bending);
                double slenderness = lever * own.bending / own.depth;
                facts.add(new Bending(
                        regions.get(region).name(),
                        step.number(),
                        own.bending / total,
                        lengthToDepth,
                        own.layers / own.bending,
                        slenderness,
                        modal));
            }
        }
        return facts;
    }

    private void cut(int k, int slice, List<Statics.Action> actions, List<Energies> energies) {
        Slices cuts = slices[k];
        Vec3 point = centre.plus(cuts.centroid(slice));
        Vec3 force = Vec3.ZERO;
        Vec3 moment = Vec3.ZERO;
        for (Statics.Action action : actions) {
            Vec3 arm = action.point().minus(point);
            if (arm.dot(axes[k]) > 0) {
                force = force.plus(action.force());
                moment = moment.plus(arm.cross(action.force())).plus(action.couple());
            }
        }
        DMatrixRMaj inertia = cuts.inertia(slice);
        double area = cuts.area(slice);
        // The moments of the axial stress about the two axes in the cut. A mode bends the weak way.
        double[] bending = actions.isEmpty()
                ? Spectrum.of(inertia).vectors()[0]
                : new double[] {-moment.dot(axes[(k + 2) % 3]), moment.dot(axes[(k + 1) % 3])};
        double[] curvature = Dense.times(Dense.inverse(inertia), bending);
        double energy = Vectors.dot(curvature, bending) * cuts.spacing();
        double stretchAndShear = (Math.pow(force.dot(axes[k]), 2) / area
                        + SHEAR_COMPLIANCE
                                * (Math.pow(force.across(axes[k]).norm(), 2) / area
                                        + Math.pow(moment.dot(axes[k]), 2) / CommonOps_DDRM.trace(inertia)))
                * cuts.spacing();
        double[] direction = energy > 0 ? Vectors.scaled(1 / Vectors.norm(curvature), curvature) : new double[] {1, 0};
        double depth = Math.sqrt(12 * Vectors.dot(direction, Dense.times(inertia, direction)) / area);
        for (int region = 0;
                region < energies.size() && Double.isFinite(energy + stretchAndShear) && depth > 0;
                region++) {
            Slices.ElementSizes sizes = cuts.sizes(slice, region);
            if (sizes.area() > 0) {
                double share = sizes.area() / area;
                double height = sizes.extent(direction[0], direction[1]);
                Energies own = energies.get(region);
                own.total += share * (energy + stretchAndShear);
                own.bending += share * energy;
                own.lengthToDepthSquared += share * (energy * sizes.lengthSquared() / sizes.area() / (depth * depth));
                own.layers += height > 0 ? share * (energy * depth / height) : 0;
                own.depth += share * (energy * depth);
            }
        }
    }
}

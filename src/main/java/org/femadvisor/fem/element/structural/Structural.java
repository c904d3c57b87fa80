package org.femadvisor.fem.element.structural;

import org.femadvisor.fem.space.Space;
import org.femadvisor.fem.mesh.ShapePoint;
import org.femadvisor.fem.element.ElementData;
import org.femadvisor.fem.element.Inertia;
import org.femadvisor.fem.element.Element;
import org.femadvisor.fem.assembly.Elements;
import org.femadvisor.fem.element.PointResult;
import org.femadvisor.fem.element.Response;
import org.femadvisor.fem.space.Configuration;
import com.carrotsearch.hppc.DoubleArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.femadvisor.fem.algebra.Dense;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.material.Conditions;
import org.femadvisor.fem.material.MaterialLaw;
import org.femadvisor.fem.material.MaterialModel;
import org.femadvisor.fem.material.StressUpdate;
import org.femadvisor.fem.material.Tangent;
import org.femadvisor.fem.material.Voigt;
import org.femadvisor.fem.mesh.ElementType;
import org.femadvisor.fem.mesh.Family;
import org.femadvisor.fem.mesh.Formulation;
import org.femadvisor.fem.model.Material;
import org.femadvisor.fem.model.Model;
import org.jspecify.annotations.Nullable;

/** Every beam and shell: a skeleton of strains, integrated over its material points. */
public final class Structural implements Element {
    private final Space space;
 private final Model model;
    private final int element;
    private final int[] nodes;
    private final Function<Material, MaterialModel> media;
    private final FibreModel skeleton;

    /** Which of six freedoms for each node the element has. */
    private final int[] own;

    /** Under small displacements each strain is its gradient at rest times the displacements. */
    private final IdentityHashMap<Strain, double[]> atRest = new IdentityHashMap<>();

    private final Pose rest;

    public Structural(ElementData data) {
 ElementType type = data.type();
 space = data.space(); model = data.model(); element = data.element(); media = data.materials();
        nodes = model.mesh().nodes(element);
        skeleton = FibreModel.of(model, element, type, media);
        own = own(type);
        rest = new Pose(model.mesh(), nodes, null, false);
        Stream.concat(
                        skeleton.restraints().stream().map(FibreModel.Restraint::strain),
                        skeleton.stations().stream()
                                .flatMap(station ->
                                        Stream.concat(station.strains().stream(), Stream.of(station.twist()))))
                .forEach(strain -> atRest.put(strain, rest.gradient(strain)));
    }

    /** The integration points along a beam or over a shell. */
    public static List<ShapePoint> rule(ElementType type) {
        return type.family() == Family.SHELL ? ShellStrains.rule(type) : BeamStrains.rule(type);
    }

    static int[] own(ElementType type) {
        return IntStream.range(0, 6 * type.nodeCount())
                .filter(k -> (type.family().freedoms() >> (k % 6) & 1) != 0)
                .toArray();
    }


    @Override
    public DMatrixRMaj mass() {
        Strain energy = new Strain(FibreModel.lumps(model, element).stream()
                .map(lump -> new Strain.Term(
                        lump.volume() * Inertia.density(model, element, lump.material()) / 2,
                        lump.place(),
                        lump.place()))
                .toList());
        return Dense.part(rest.curvature(energy, false), own, own);
    }

    @Override
    public DMatrixRMaj stressStiffness(Configuration configuration) {
        Sums sums = new Sums(configuration, Tangent.NONE);
        return Dense.part(sums.curvature(), own, own);
    }

    @Override
    public Response respond(Configuration configuration, Tangent tangent) {
        Sums sums = new Sums(configuration, tangent);
        if (tangent != Tangent.NONE && configuration.finite()) {
            CommonOps_DDRM.addEquals(sums.stiffness, sums.curvature());
        }
        double spread = sums.elasticEnergy
                / sums.points.stream().mapToDouble(PointResult::volume).sum();
        return new Response(
                Dense.gather(sums.force, own),
                tangent == Tangent.NONE ? new DMatrixRMaj(0, 0) : Dense.part(sums.stiffness, own, own),
                sums.state.toArray(),
                sums.points.stream()
                        .map(point -> new PointResult(
                                point.position(),
                                point.volume(),
                                point.strain(),
                                point.stress(),
                                point.conjugate(),
                                point.plasticStrain(),
                                point.energy() + spread))
                        .toList(),
                0);
    }

    /**
     * The section forces at each integration point. For a shell, per width: N11, N22, N12, M11, M22, M12. For a beam: the
     * axial force, the shear forces along axes 1 and 2, the torque, and the moments about axes 1 and 2.
     */
    public List<double[]> sectionForces(Configuration configuration) {
        Sums sums = new Sums(configuration, Tangent.NONE);
        ElementType type = model.mesh().type(element);
        return IntStream.range(0, skeleton.stations().size())
                .mapToObj(k -> {
                    double size = skeleton.stations().get(k).points().stream()
                                    .mapToDouble(FibreModel.Point::volume)
                                    .sum()
                            / model.breadth(element, Vec3.ZERO);
                    double[] main = sums.resultants.get(k);
                    if (type.family() == Family.SHELL) {
                        return Vectors.scaled(1 / size, main);
                    }
                    double[] held = sums.held.toArray();
                    if (type.formulation() != Formulation.CUBIC) {
                        return Vectors.scaled(1 / size, new double[] {
                            main[0], held[3 * k + 1], held[3 * k + 2], held[3 * k], main[2], -main[1]
                        });
                    }
                    // The cubic beam's shear is the slope of its moments, whose two points lie 2 / sqrt(3) half-lengths
                    // apart.
                    double[] slope = Vectors.scaled(
                            Math.sqrt(3) / (2 * size),
                            Vectors.plus(sums.resultants.get(1), -1, sums.resultants.get(0)));
                    return Vectors.scaled(
                            1 / size, new double[] {main[0], slope[1], slope[2], held[k], main[2], -main[1]});
                })
                .toList();
    }

    /** The sums over the element in one state. */
    private final class Sums {
        private final Configuration configuration;
        private final Tangent tangent;
        private final Pose pose;
        private final @Nullable Pose earlier;
        private final double[] since;
        private final double[] force;
        private final DMatrixRMaj stiffness;
        private final double[] displacement;
        private final List<Strain> strained = new ArrayList<>();
        private final DoubleArrayList stresses = new DoubleArrayList();
        private final DoubleArrayList state = new DoubleArrayList();
        private final List<PointResult> points = new ArrayList<>();
        private final List<double[]> resultants = new ArrayList<>();
        private final DoubleArrayList held = new DoubleArrayList();
        private double elasticEnergy;

        Sums(Configuration configuration, Tangent tangent) {
            this.configuration = configuration;
            this.tangent = tangent;
            double[] previous = configuration.previous();
            pose = configuration.finite() ? new Pose(model.mesh(), nodes, configuration.displacement(), true) : rest;
            displacement = Pose.state(nodes, configuration.displacement());
            earlier = previous == null ? null : new Pose(model.mesh(), nodes, previous, true);
            since = previous == null ? new double[0] : Vectors.plus(displacement, -1, Pose.state(nodes, previous));
            force = new double[pose.size()];
            stiffness = tangent == Tangent.NONE ? new DMatrixRMaj(0, 0) : new DMatrixRMaj(force.length, force.length);
            double mean = Arrays.stream(nodes)
                    .mapToDouble(node -> configuration.temperature()[node])
                    .average()
                    .orElse(0);
            IdentityHashMap<Material, DMatrixRMaj> moduli = new IdentityHashMap<>();
            skeleton.restraints()
                    .forEach(restraint -> add(
                            restraint,
                            moduli.computeIfAbsent(
                                    restraint.material(),
                                    material -> media.apply(material).moduli(mean))));
            skeleton.stations()
                    .forEach(station ->
                            add(station, moduli.get(station.points().get(0).material())));
        }

        private double[] gradient(Strain strain) {
            return configuration.finite() ? pose.gradient(strain) : Objects.requireNonNull(atRest.get(strain));
        }

        private double value(Strain strain) {
            return configuration.finite() ? pose.value(strain) : Vectors.dot(gradient(strain), displacement);
        }

        private void carries(Strain strain, double stress) {
            strained.add(strain);
            stresses.add(stress);
        }

        /** The stress stiffness. */
        DMatrixRMaj curvature() {
            return pose.curvature(
                    new Strain(IntStream.range(0, strained.size())
                            .boxed()
                            .flatMap(k -> strained.get(k).times(stresses.get(k)).terms().stream())
                            .toList()),
                    true);
        }

        /** The strain about which the material is linearised. */
        private double about(Strain measure, double exact) {
            return earlier == null ? exact : earlier.value(measure) + Vectors.dot(earlier.gradient(measure), since);
        }

        private void add(FibreModel.Restraint restraint, DMatrixRMaj moduli) {
            double spring = 1
                    / (1 / (restraint.volume() * moduli.get(restraint.component(), restraint.component()))
                            + restraint.bending()
                                    / media.apply(restraint.material()).modulus());
            double strain = value(restraint.strain());
            double[] gradient = gradient(restraint.strain());
            Vectors.add(force, spring * strain, gradient);
            if (tangent != Tangent.NONE) {
                Dense.addOuter(stiffness, spring, gradient, gradient);
            }
            carries(restraint.strain(), spring * about(restraint.strain(), strain));
            held.add(spring * strain);
            elasticEnergy += spring * strain * strain / 2;
        }

        private void add(FibreModel.Station station, @Nullable DMatrixRMaj elastic) {
            int count = station.strains().size();
            double[] strains = new double[count];
            double[] about = new double[count];
            for (int k = 0; k < count; k++) {
                strains[k] = value(station.strains().get(k));
                about[k] = about(station.strains().get(k), strains[k]);
            }
            double temperature = Vectors.dot(station.shares(), Dense.gather(configuration.temperature(), nodes));
            double initial = Vectors.dot(station.shares(), space.initialTemperatures(nodes));
            Vec3 first = pose.at(station.axes().get(0)).unit();
            Vec3 second = pose.at(station.axes().get(1)).across(first).unit();
            Vec3 third = first.cross(second);
            Vec3[] toGlobal = new Vec3[3];
            Arrays.setAll(toGlobal, k -> new Vec3(first.get(k), second.get(k), third.get(k)));
            double torsion = elastic == null ? 0 : elastic.get(3, 3) * value(station.twist());
            double[] resultant = new double[count];
            DMatrixRMaj moduli = new DMatrixRMaj(count, count);
            for (FibreModel.Point point : station.points()) {
                MaterialModel medium = media.apply(point.material());
                MaterialLaw law = medium.law(
                        model.mesh().family(element) == Family.SHELL
                                ? MaterialModel.Restriction.PLANE_STRESS
                                : MaterialModel.Restriction.UNIAXIAL,
                        point.axes(),
                        configuration.finite());
                StressUpdate update = law.update(
                        Dense.times(point.levers(), about),
                        new Conditions(
                                temperature,
                                medium.thermalStrain(initial, temperature),
                                configuration.committed(element, state.size(), law.stateSize()),
                                tangent == Tangent.NONE && earlier != null ? Tangent.CONSISTENT : tangent));
                Vectors.add(resultant, point.volume(), Dense.transposedTimes(point.levers(), update.stress()));
                if (tangent != Tangent.NONE || earlier != null) {
                    Dense.addCongruent(moduli, point.volume(), point.levers(), update.tangent());
                }
                state.add(update.state());
                double[] stress = update.stress().clone();
                stress[3] += torsion;
                stress = Voigt.onAxes(stress, toGlobal);
                points.add(new PointResult(
                        station.position(),
                        point.volume(),
                        Voigt.withShear(2, Voigt.onAxes(Voigt.withShear(0.5, update.strain()), toGlobal)),
                        stress,
                        stress,
                        update.plasticStrain(),
                        update.energy()));
            }
            double[] acting = Vectors.plus(resultant, 1, Dense.times(moduli, Vectors.plus(strains, -1, about)));
            double[][] operator = new double[count][];
            for (int k = 0; k < count; k++) {
                operator[k] = gradient(station.strains().get(k));
                Vectors.add(force, acting[k], operator[k]);
                carries(station.strains().get(k), resultant[k]);
            }
            if (tangent != Tangent.NONE) {
                Dense.addCongruent(stiffness, 1, new DMatrixRMaj(operator), moduli);
            }
            resultants.add(resultant);
        }
    }
}

package org.femadvisor.fem.element.structural;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.mesh.ElementType;
import org.femadvisor.fem.mesh.Formulation;
import org.femadvisor.fem.mesh.Quadrature;
import org.femadvisor.fem.mesh.ShapePoint;
import org.femadvisor.fem.model.CrossSection;
import org.femadvisor.fem.model.Load;
import org.femadvisor.fem.model.Material;
import org.femadvisor.fem.model.Model;

/**
 * Timoshenko beams with reduced integration, and the cubic Euler-Bernoulli beam. The linear beam's shear flexibility
 * includes the bending that it cannot show, which makes its end displacements exact (MacNeal, 1978).
 */
final class BeamStrains {
    private final ElementType type;
    private final CrossSection.Profile profile;
    private final Material material;
    private final double[] coordinates;
    private final Vec3[][] frames;
    private final boolean cubic;

    /** Where the interpolated line lies in the profile. A cubic has no shear, which holds along the shear centre only. */
    private final Vec3 spine;

    /**
     * What is taken off the squared levers of Wagner's effect. A doubly symmetric I resists torsional buckling mostly by
     * warping, which is left out, so with the whole effect it would twist long before it bends.
     */
    private final double spared;

    BeamStrains(Model model, int element, ElementType type) {
        this.type = type;
        profile = (CrossSection.Profile) Objects.requireNonNull(
                Objects.requireNonNull(model.section(element)).across());
        material = Objects.requireNonNull(model.material(element));
        coordinates = model.mesh().coordinates(model.mesh().nodes(element));
        cubic = type.formulation() == Formulation.CUBIC;
        spine = cubic ? profile.shearCentre() : Vec3.ZERO;
        spared = doublySymmetricAndOpen(profile) ? (profile.inertia(0) + profile.inertia(1)) / profile.area() : 0;
        frames = IntStream.range(0, type.shape().nodeCount())
                .mapToObj(node -> {
                    Vec3 along = Quadrature.atNodes(type.shape())
                            .get(node)
                            .tangent(0, coordinates)
                            .unit();
                    Vec3 first = model.firstAxis(element, node).across(along).unit();
                    return new Vec3[] {along, first, along.cross(first)};
                })
                .toArray(Vec3[][]::new);
    }

    /** In an open profile, such as an I and unlike a T or a box, held warping reaches further than the profile is deep. */
    private static boolean doublySymmetricAndOpen(CrossSection.Profile profile) {
        Vec3 centroid = new Vec3(profile.centroid(0), profile.centroid(1), 0);
        return profile.warpingLength() > profile.depth()
                && profile.shearCentre().minus(centroid).norm() < 0.01 * profile.depth();
    }

    static List<ShapePoint> rule(ElementType type) {
        return Quadrature.of(type.shape(), type.shape().quadratic() || type.formulation() == Formulation.CUBIC ? 2 : 1);
    }

    /**
     * The section forces at a station, each times the station's length. They are picked from the sums in the order in which
     * {@link #fibreModel} states the strains.
     */
    static double[] sectionForces(ElementType type, FibreSums sums, int station, double length) {
        double[] resultant = sums.resultants().get(station);
        double axial = resultant[0];
        double aboutFirst = resultant[2];
        double aboutSecond = -resultant[1];
        if (type.formulation() != Formulation.CUBIC) {
            double torque = sums.elasticForce(3 * station);
            double alongFirst = sums.elasticForce(3 * station + 1);
            double alongSecond = sums.elasticForce(3 * station + 2);
            return new double[] {axial, alongFirst, alongSecond, torque, aboutFirst, aboutSecond};
        }
        // The cubic beam's shear is the slope of its moments. Its two stations lie 2 / sqrt(3) half-lengths apart.
        double[] slope = Vectors.scaled(
                Math.sqrt(3) / (2 * length),
                Vectors.plus(sums.resultants().get(1), -1, sums.resultants().get(0)));
        return new double[] {axial, slope[1], slope[2], sums.elasticForce(station), aboutFirst, aboutSecond};
    }

    private double[] slopes(ShapePoint point) {
        return Vectors.scaled(1 / point.measure(coordinates), point.derivatives()[0]);
    }

    private double[] director(double[] weights, int axis) {
        return Strain.turned(weights, node -> frames[node][axis]);
    }

    /** Adds an arm along axes 1 and 2 to a combination, with the nodes' axes weighted. */
    private double[] shifted(double[] combination, double[] weights, double first, double second) {
        return Vectors.plus(Vectors.plus(combination, first, director(weights, 1)), second, director(weights, 2));
    }

    /** The place of a point of the profile. */
    private double[] place(ShapePoint point, double first, double second) {
        return shifted(line(point, 0), point.values(), first - spine.x(), second - spine.y());
    }

    /** The spine's position, or its first or second derivative by length. */
    private double[] line(ShapePoint point, int order) {
        if (!cubic) {
            return Strain.positions(order == 0 ? point.values() : slopes(point));
        }
        double length = 2 * point.measure(coordinates);
        double s = (1 + point.natural().x()) / 2;
        double rise = new double[] {s * s * (3 - 2 * s), 6 * s * (1 - s), 6 - 12 * s}[order];
        double[][] tangents = {
            {s * (1 - s) * (1 - s), s * s * (s - 1)}, {(1 - s) * (1 - 3 * s), s * (3 * s - 2)}, {6 * s - 4, 6 * s - 2}
        };
        double[] ends = {(order == 0 ? 1 : 0) - rise, rise};
        return Vectors.scaled(
                Math.pow(length, -order),
                Vectors.plus(
                        shifted(Strain.positions(ends), ends, spine.x(), spine.y()),
                        length,
                        director(tangents[order], 0)));
    }

    /** The integral of the axial strain, weighted by a function of the distance from the middle. */
    Strain stretch(DoubleUnaryOperator weight) {
        return Quadrature.of(type.shape(), 3).stream()
                .map(point -> Strain.dot(line(point, 1), line(point, 1))
                        .times(point.weight()
                                * point.measure(coordinates)
                                * weight.applyAsDouble(point.natural().x() * point.measure(coordinates))
                                / 2))
                .reduce(Strain.ZERO, (sum, part) -> sum.plus(1, part));
    }

    /**
     * Half the square of the twist, which winds the fibres into helices, so that compression lowers the stiffness in torsion
     * (Wagner's effect). Each axis of the frame changes by the two curvatures across it, and those of bending cancel in the sum.
     */
    private Strain winding(ShapePoint point) {
        return IntStream.range(0, 3)
                .mapToObj(axis -> {
                    Vec3 initial = IntStream.range(0, frames.length)
                            .mapToObj(node -> frames[node][axis].times(slopes(point)[node]))
                            .reduce(Vec3.ZERO, Vec3::plus);
                    double[] change = Vectors.plus(
                            director(slopes(point), axis), -1, Strain.turned(point.values(), node -> initial));
                    return Strain.dot(change, change).times(axis == 0 ? -0.25 : 0.25);
                })
                .reduce(Strain.ZERO, (sum, part) -> sum.plus(1, part));
    }

    private DMatrixRMaj levers(CrossSection.Fibre fibre) {
        double squared = Math.pow(fibre.first() - spine.x(), 2) + Math.pow(fibre.second() - spine.y(), 2);
        DMatrixRMaj levers = new DMatrixRMaj(6, 4);
        System.arraycopy(new double[] {1, fibre.first(), fibre.second(), squared - spared}, 0, levers.data, 0, 4);
        return levers;
    }

    FibreModel fibreModel() {
        List<FibreModel.Station> stations = new ArrayList<>();
        List<FibreModel.ElasticStrain> elasticStrains = new ArrayList<>();
        for (ShapePoint point : rule(type)) {
            double length = point.weight() * point.measure(coordinates);
            double[] tangent = line(point, 1);
            List<double[]> across = List.of(director(point.values(), 1), director(point.values(), 2));
            List<double[]> rates = List.of(director(slopes(point), 1), director(slopes(point), 2));
            Strain twist = Strain.dot(rates.get(0), across.get(1))
                    .plus(-1, Strain.dot(rates.get(1), across.get(0)))
                    .times(0.5);
            List<Strain> strains = new ArrayList<>(List.of(
                    cubic
                            ? stretch(at -> 1 / (2 * length))
                            : Strain.dot(tangent, tangent).times(0.5)));
            elasticStrains.add(new FibreModel.ElasticStrain(twist, material, 3, profile.torsionConstant() * length, 0));
            for (int axis = 0; axis < 2; axis++) {
                strains.add(
                        cubic
                                ? Strain.dot(line(point, 2), across.get(axis)).times(-1)
                                : Strain.dot(tangent, rates.get(axis)));
                strains.set(0, strains.get(0).plus(-spine.get(axis), strains.get(1 + axis)));
                if (!cubic) {
                    Strain shear = Strain.dot(tangent, across.get(axis))
                            .plus((2 * axis - 1) * profile.shearCentre().get(1 - axis), twist);
                    elasticStrains.add(new FibreModel.ElasticStrain(
                            shear,
                            material,
                            3 + axis,
                            profile.shearAreas()[axis] * length,
                            type.shape().quadratic() || type.formulation() == Formulation.LOCKING
                                    ? 0
                                    : length / (12 * profile.inertia(axis))));
                }
            }
            strains.add(winding(point));
            List<FibreModel.Point> points = profile.fibres().stream()
                    .map(fibre -> new FibreModel.Point(levers(fibre), fibre.area() * length, material, null))
                    .toList();
            stations.add(new FibreModel.Station(
                    point.position(coordinates),
                    point.values(),
                    List.of(tangent, across.get(0)),
                    strains,
                    points,
                    twist.times(profile.torsionArm())));
        }
        return new FibreModel(stations, elasticStrains);
    }

    /** The forces, per magnitude, of a load on the present length and on the centroid. The profile's axes come from a pose of their own. */
    double[] forces(Load.OnBeam load, Pose pose, Pose axes) {
        int axis = load.axis();
        double width = load.pressure() ? profile.loadedWidth(axis) : 1;
        double[] forces = new double[pose.size()];
        for (ShapePoint point : Quadrature.of(type.shape(), 3)) {
            double[] centroid = place(point, profile.centroid(0), profile.centroid(1));
            Vec3 direction = pose.at(line(point, 1)).cross(axes.at(director(point.values(), 2 - axis)));
            pose.addForce(
                    forces,
                    centroid,
                    direction.times((2 * axis - 1) * width * point.weight() * point.measure(coordinates)));
        }
        return forces;
    }

    List<FibreModel.MassPoint> massPoints() {
        return Quadrature.of(type.shape(), cubic ? 4 : 3).stream()
                .flatMap(point -> profile.fibres().stream()
                        .map(fibre -> new FibreModel.MassPoint(
                                place(point, fibre.first(), fibre.second()),
                                fibre.area() * point.weight() * point.measure(coordinates),
                                material)))
                .toList();
    }
}

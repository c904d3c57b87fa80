package org.femadvisor.fem.element.structural;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.ejml.data.DMatrixRMaj;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.material.law.MaterialModel;
import org.femadvisor.fem.mesh.ElementType;
import org.femadvisor.fem.mesh.Formulation;
import org.femadvisor.fem.mesh.Quadrature;
import org.femadvisor.fem.mesh.Shape;
import org.femadvisor.fem.mesh.ShapePoint;
import org.femadvisor.fem.model.CrossSection;
import org.femadvisor.fem.model.Material;
import org.femadvisor.fem.model.Model;

/**
 * Reissner-Mindlin shells. The eight-node shell has four points, which frees it of membrane
 * locking, and the four-node one takes its in-plane shear at the centre. Each element turns its own normals with the
 * nodes, so folds and junctions need nothing special.
 */
final class ShellStrains {
    private static final double[] THREE = {1 / 6.0, 4 / 6.0, 1 / 6.0};
    private static final double[] FIVE = {1 / 12.0, 4 / 12.0, 2 / 12.0, 4 / 12.0, 1 / 12.0};

    private final ElementType type;
    private final Shape shape;
    private final CrossSection.Layup layup;
    private final ShellSurface surface;

    ShellStrains(Model model, int element, ElementType type) {
        this.type = type;
        shape = type.shape();
        layup = (CrossSection.Layup) Objects.requireNonNull(
                Objects.requireNonNull(model.section(element)).across());
        surface = ShellSurface.of(model, element, layup);
    }

    static List<ShapePoint> rule(ElementType type) {
        Shape shape = type.shape();
        if (type.formulation() == Formulation.LOCKING && shape.quadratic()) {
            return Quadrature.of(shape, 3);
        }
        return Quadrature.of(shape, type.formulation() == Formulation.UNSTABILISED && !shape.quadratic() ? 1 : 2);
    }

    private Strain stretch(ShapePoint point, int axis) {
        double[] tangent = surface.tangent(point, surface.frame(point)[axis]);
        return Strain.dot(tangent, tangent).times(0.5);
    }

    /**
     * A four-node shell that bends in its plane cannot contract sideways as it should. So each stretch is assumed to follow
     * the other's change across the element, by Poisson's ratio (Belytschko and Bindeman, 1991).
     */
    private Strain stretch(ShapePoint point, int axis, double poisson) {
        return poisson == 0
                ? stretch(point, axis)
                : stretch(point, axis)
                        .plus(-poisson, stretch(point, 1 - axis))
                        .plus(poisson, stretch(surface.centre(), 1 - axis));
    }

    private double assumedPoisson(Function<Material, MaterialModel> materials) {
        Material material = layup.layers().get(0).material();
        if (shape != Shape.QUAD4 || !ShellShear.assumed(type) || layup.layers().size() > 1 || !material.isotropic()) {
            return 0;
        }
        DMatrixRMaj moduli = materials.apply(material).moduli(Double.NEGATIVE_INFINITY);
        return moduli.get(0, 1) / (moduli.get(0, 0) + moduli.get(0, 1));
    }

    private List<Strain> strains(ShapePoint point, Vec3[] frame, double poisson) {
        double[] first = surface.tangent(point, frame[0]);
        double[] second = surface.tangent(point, frame[1]);
        double[] firstRate = surface.director(ShellSurface.slopes(point, surface.natural(point, frame[0])));
        double[] secondRate = surface.director(ShellSurface.slopes(point, surface.natural(point, frame[1])));
        ShapePoint sheared = ShellShear.assumed(type) && shape == Shape.QUAD4 ? surface.centre() : point;
        return List.of(
                stretch(point, 0, poisson),
                stretch(point, 1, poisson),
                Strain.dot(
                        surface.tangent(sheared, surface.frame(sheared)[0]),
                        surface.tangent(sheared, surface.frame(sheared)[1])),
                Strain.dot(first, firstRate),
                Strain.dot(second, secondRate),
                Strain.dot(first, secondRate).plus(1, Strain.dot(second, firstRate)));
    }

    FibreModel fibreModel(Function<Material, MaterialModel> materials) {
        List<FibreModel.Station> stations = new ArrayList<>();
        List<FibreModel.ElasticStrain> elasticStrains = new ArrayList<>(drilling());
        ShellShear shear = new ShellShear(surface, type, layup, materials);
        double poisson = assumedPoisson(materials);
        for (ShapePoint point : rule(type)) {
            Vec3[] frame = surface.frame(point);
            double thickness = surface.thickness(point);
            double volume = thickness * point.weight() * point.measure(surface.coordinates());
            List<FibreModel.Point> points = new ArrayList<>();
            double bottom = -0.5 - layup.offset();
            for (CrossSection.Layer layer : layup.layers()) {
                Vec3 main = layer.firstAxis(point.position(surface.coordinates()), frame[2]);
                Vec3 first = new Vec3(main.dot(frame[0]), main.dot(frame[1]), 0);
                double[] weights = layer.material().plasticity() == null ? THREE : FIVE;
                for (int k = 0; k < weights.length; k++) {
                    points.add(new FibreModel.Point(
                            levers(thickness * (bottom + layer.share() * k / (weights.length - 1))),
                            volume * layer.share() * weights[k],
                            layer.material(),
                            layer.material().isotropic()
                                    ? null
                                    : new Vec3[] {first, Vec3.axis(2).cross(first), Vec3.axis(2)}));
                }

                bottom += layer.share();
            }
            elasticStrains.addAll(shear.at(point));
            stations.add(new FibreModel.Station(
                    point.position(surface.coordinates()),
                    point.values(),
                    List.of(surface.tangent(point, frame[0]), surface.tangent(point, frame[1])),
                    strains(point, frame, poisson),
                    points,
                    Strain.ZERO));
        }
        elasticStrains.addAll(shear.ofElement());
        return new FibreModel(stations, elasticStrains);
    }

    private static DMatrixRMaj levers(double height) {
        DMatrixRMaj levers = new DMatrixRMaj(6, 6);
        for (int k = 0; k < 3; k++) {
            levers.set(k == 2 ? 3 : k, k, 1);
            levers.set(k == 2 ? 3 : k, 3 + k, height);
        }
        return levers;
    }

    /**
     * The surface's direction at a node. A four-node shell that bends in its plane has straight sides, which show only half
     * of the turn between its centre and its nodes.
     */
    private double[] tangentAt(ShapePoint node, Vec3 direction) {
        double[] own = surface.tangent(node.orCentre(shape, surface.coordinates()), direction);
        return shape == Shape.QUAD4
                ? Vectors.plus(Vectors.scaled(2, own), -1, surface.tangent(surface.centre(), direction))
                : own;
    }

    /** Each node's turn about the normal is tied to the surface's own, about as stiffly as the shell bends. */
    private List<FibreModel.ElasticStrain> drilling() {
        double thickness = surface.thickness(surface.centre());
        return surface.atNodes().stream()
                .map(node -> {
                    ShapePoint point =
                            shape.quadratic() ? node.orCentre(shape, surface.coordinates()) : surface.centre();
                    Vec3[] frame = surface.frame(point);
                    Strain slip = Strain.dot(tangentAt(node, frame[0]), Strain.turned(node.values(), any -> frame[1]))
                            .plus(
                                    -1,
                                    Strain.dot(
                                            tangentAt(node, frame[1]), Strain.turned(node.values(), any -> frame[0])));
                    return new FibreModel.ElasticStrain(
                            slip.times(0.5),
                            layup.layers().get(0).material(),
                            3,
                            thickness
                                    * Math.min(thickness * thickness, 0.01 * surface.area())
                                    / surface.atNodes().size(),
                            0);
                })
                .toList();
    }

    List<FibreModel.MassPoint> massPoints() {
        List<FibreModel.MassPoint> massPoints = new ArrayList<>();
        for (ShapePoint point : Quadrature.fine(shape)) {
            double thickness = surface.thickness(point);
            double bottom = -0.5 - layup.offset();
            for (CrossSection.Layer layer : layup.layers()) {
                for (int side = -1; side <= 1; side += 2) {
                    massPoints.add(new FibreModel.MassPoint(
                            Vectors.plus(
                                    Strain.positions(point.values()),
                                    thickness * (bottom + layer.share() * (0.5 + side / Math.sqrt(12))),
                                    surface.director(point.values())),
                            thickness * layer.share() * point.weight() * point.measure(surface.coordinates()) / 2,
                            layer.material()));
                }
                bottom += layer.share();
            }
        }
        return massPoints;
    }
}

package org.femadvisor.fem.element.structural;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.material.law.MaterialModel;
import org.femadvisor.fem.mesh.ElementType;
import org.femadvisor.fem.mesh.Formulation;
import org.femadvisor.fem.mesh.Shape;
import org.femadvisor.fem.mesh.ShapePoint;
import org.femadvisor.fem.model.CrossSection;
import org.femadvisor.fem.model.Material;

/** The transverse shear of one shell element: its assumed strains, and how stiffly its layers resist them. */
final class ShellShear {
    private final ShellSurface surface;
    private final ElementType type;
    private final Shape shape;
    private final CrossSection.Layup layup;

    /** Empty for a single layer. */
    private final List<DoubleFunction<LayerShear.Ply>> layers;

    private final List<Strain> tied;

    ShellShear(
            ShellSurface surface,
            ElementType type,
            CrossSection.Layup layup,
            Function<Material, MaterialModel> materials) {
        this.surface = surface;
        this.type = type;
        shape = type.shape();
        this.layup = layup;
        layers = layup.layers().size() == 1
                ? List.of()
                : layup.layers().stream()
                        .map(layer -> LayerShear.Ply.of(
                                layer.share(), materials.apply(layer.material()).moduli(Double.NEGATIVE_INFINITY)))
                        .toList();
        tied = ShearTying.of(shape).ties().stream()
                .map(tie -> tie.points().stream()
                        .map(point -> plainShear(point, tie.direction()))
                        .reduce(
                                Strain.ZERO,
                                (sum, part) -> sum.plus(1.0 / tie.points().size(), part)))
                .toList();
    }

    static boolean assumed(ElementType type) {
        return type.formulation() != Formulation.LOCKING && type.formulation() != Formulation.UNSTABILISED;
    }

    /** What belongs to no single point. */
    List<FibreModel.ElasticStrain> ofElement() {
        return assumed(type) && shape == Shape.QUAD8 ? List.of(lag()) : List.of();
    }

    private Strain plainShear(ShapePoint point, Vec3 natural) {
        return Strain.dot(Strain.positions(ShellSurface.slopes(point, natural)), surface.director(point.values()));
    }

    private Strain shear(ShapePoint point, Vec3 direction) {
        return assumed(type)
                ? combined(ShearTying.of(shape).shares(point.natural(), surface.natural(point, direction)))
                : plainShear(point, surface.natural(point, direction));
    }

    private Strain combined(double[] shares) {
        return IntStream.range(0, shares.length)
                .mapToObj(k -> tied.get(k).times(shares[k]))
                .reduce(Strain.ZERO, (sum, part) -> sum.plus(1, part));
    }

    /** The stiffness in shear along a direction, per volume, over that of the first layer's material. */
    private double shearShare(Vec3 position, Vec3 normal, Vec3 direction) {
        if (layers.isEmpty()) {
            return 5 / 6.0;
        }
        List<LayerShear.Ply> plies = IntStream.range(0, layers.size())
                .mapToObj(k -> layers.get(k)
                        .apply(layup.layers().get(k).firstAxis(position, normal).dot(direction)))
                .toList();
        double modulus = type.formulation() == Formulation.EVEN_SHEAR
                ? plies.stream().mapToDouble(ply -> ply.share() * ply.shear()).sum()
                : LayerShear.modulus(plies);
        return modulus / plies.get(0).shear();
    }

    /** The transverse shear at a point, along the axes of the first layer. */
    List<FibreModel.ElasticStrain> at(ShapePoint point) {
        Vec3 normal = point.normal(surface.coordinates()).unit();
        double thickness = surface.thickness(point);
        // Triangles still lock when very thin, unless their shear yields with their size (Lyly, Stenberg and Vihinen,
        // 1993).
        double softening = assumed(type) && shape.simplex()
                ? 1 + (shape.quadratic() ? 0.01 : 0.2) * surface.area() / (thickness * thickness)
                : 1;
        CrossSection.Layer first = layup.layers().get(0);
        Vec3 position = point.position(surface.coordinates());
        Vec3 main = first.firstAxis(position, normal);
        List<FibreModel.ElasticStrain> shears = new ArrayList<>();
        for (int axis = 0; axis < 2; axis++) {
            Vec3 direction = axis == 0 ? main : normal.cross(main);
            double volume = thickness
                    * point.weight()
                    * point.measure(surface.coordinates())
                    * shearShare(position, normal, direction);
            shears.add(new FibreModel.ElasticStrain(
                    shear(point, direction), first.material(), 4 + axis, volume / softening, 0));
        }
        return shears;
    }

    /**
     * The ties of the eight-node shell let the rotation along its middle lag behind that along its sides, so that short
     * waves would buckle and vibrate far too early. The lag that the deflection of a ninth node would explain is sound. A
     * spring holds the rest, a fixed multiple of the bending stiffness, so that it cannot lock.
     */
    private FibreModel.ElasticStrain lag() {
        double side = 2
                * Math.min(
                        surface.centre().tangent(0, surface.coordinates()).norm(),
                        surface.centre().tangent(1, surface.coordinates()).norm());
        Strain lag = Strain.ZERO;
        double[] shares = new double[tied.size()];
        for (ShapePoint point : ShellStrains.rule(type)) {
            for (int axis = 0; axis < 2; axis++) {
                double weight = (1 - 2 * axis) * Math.signum(point.natural().get(axis)) / (2 * side);
                lag = lag.plus(weight, plainShear(point, Vec3.axis(axis)));
                Vectors.add(shares, weight, ShearTying.of(shape).shares(point.natural(), Vec3.axis(axis)));
            }
        }
        lag = lag.plus(-1, combined(shares));
        double thickness = surface.thickness(surface.centre());
        Vec3[] frame = surface.frame(surface.centre());
        double volume = thickness * surface.area();
        return new FibreModel.ElasticStrain(
                lag,
                layup.layers().get(0).material(),
                4,
                volume * shearShare(surface.centre().position(surface.coordinates()), frame[2], frame[0]),
                0.1 * Math.pow(side / thickness, 2) / volume);
    }
}

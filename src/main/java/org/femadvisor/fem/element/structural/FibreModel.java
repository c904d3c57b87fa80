package org.femadvisor.fem.element.structural;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.material.law.MaterialModel;
import org.femadvisor.fem.mesh.ElementType;
import org.femadvisor.fem.mesh.Family;
import org.femadvisor.fem.model.Material;
import org.femadvisor.fem.model.Model;
import org.jspecify.annotations.Nullable;

/**
 * A beam or shell as data: where its material is, and which strains it feels.
 *
 * @param elasticStrains the strains that stay elastic: shear, twist and drilling
 */
record FibreModel(List<Station> stations, List<ElasticStrain> elasticStrains) {
    /**
     * An integration point with the material points across it.
     *
     * @param shares of the nodes' values
     * @param axes the combinations that give the first two local axes
     * @param twist the peak shear strain from torsion, which is only reported
     */
    record Station(
            Vec3 position,
            double[] shares,
            List<double[]> axes,
            List<Strain> strains,
            List<Point> points,
            Strain twist) {}

    /**
     * A material point.
     *
     * @param levers the local strain's six components per strain of the station
     * @param axes the material's, in the local ones
     */
    record Point(DMatrixRMaj levers, double volume, Material material, Vec3 @Nullable [] axes) {}

    /** A strain whose flexibility is {@code 1 / (volume G) + bending / E}, with G the shear modulus of a Voigt component. */
    record ElasticStrain(Strain strain, Material material, int component, double volume, double bending) {}

    /** Some material at a combination of the nodes' vectors. */
    record MassPoint(double[] place, double volume, Material material) {}

    /** All of them, elastic or not. */
    Stream<Strain> strains() {
        return Stream.concat(
                elasticStrains.stream().map(ElasticStrain::strain),
                stations.stream()
                        .flatMap(station -> Stream.concat(station.strains().stream(), Stream.of(station.twist()))));
    }

    static FibreModel of(Model model, int element, ElementType type, Function<Material, MaterialModel> materials) {
        return type.family() == Family.SHELL
                ? new ShellStrains(model, element, type).fibreModel(materials)
                : new BeamStrains(model, element, type).fibreModel();
    }

    /** The points that integrate an element's mass. */
    static List<MassPoint> massPoints(Model model, int element) {
        ElementType type = model.mesh().type(element);
        return type.family() == Family.SHELL
                ? new ShellStrains(model, element, type).massPoints()
                : new BeamStrains(model, element, type).massPoints();
    }
}

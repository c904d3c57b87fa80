package org.femadvisor.fem.element.continuum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.femadvisor.Decks;
import org.femadvisor.Grid;
import org.femadvisor.fem.algebra.Dense;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.element.ElementData;
import org.femadvisor.fem.material.Voigt;
import org.femadvisor.fem.material.law.MaterialModel;
import org.femadvisor.fem.mesh.Formulation;
import org.femadvisor.fem.space.Space;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class KinematicsTest {
    private final Space space = Space.of(
            Decks.model(
                    Grid.quarterRing("C3D8", 1, 2, 1, 1, 2, 1).cards() + Decks.STEEL + Decks.SECTION + Decks.step("")),
            type -> type.with(Formulation.SELECTIVE));
    private final ElementData data = new ElementData(space, 0, material -> new MaterialModel(material, false));
    private final List<IntegrationPoint> points =
            IntegrationPoint.of(data, data.type().integrationPoints());
    private final double[] displacement =
            new SplittableRandom(1).doubles(24, -0.1, 0.1).toArray();

    private Kinematics.Kind kind(boolean projected) {
        return projected ? VolumeProjection.kind(data, points) : DisplacementKinematics.kind(points);
    }

    private double[] mapped(UnaryOperator<Vec3> map) {
        return IntStream.range(0, 8)
                .mapToObj(node -> Vec3.of(data.cell().coordinates(), 3 * node))
                .flatMapToDouble(at -> Arrays.stream(map.apply(at).minus(at).toArray()))
                .toArray();
    }

    @ParameterizedTest
    @CsvSource({"false, false", "false, true", "true, false", "true, true"})
    void theOperatorIsTheDerivativeOfTheStrain(boolean projected, boolean finite) {
        double[] direction = new SplittableRandom(2).doubles(24, -1, 1).toArray();
        Kinematics ahead = kind(projected).at(Vectors.plus(displacement, 1e-6, direction), finite);
        Kinematics behind = kind(projected).at(Vectors.plus(displacement, -1e-6, direction), finite);
        for (int p = 0; p < points.size(); p++) {
            double[] differenced = Vectors.scaled(
                    1 / 2e-6,
                    Vectors.plus(ahead.at(p).strain(), -1, behind.at(p).strain()));
            assertThat(Dense.times(
                            kind(projected).at(displacement, finite).at(p).operator(), direction))
                    .containsExactly(differenced, within(1e-8));
        }
    }

    @Test
    void theProjectionGivesEveryPointTheVolumeRatioOfTheWholeCell() {
        Kinematics projected = kind(true).at(displacement, true);
        double before = points.stream().mapToDouble(IntegrationPoint::volume).sum();
        double after = IntStream.range(0, 8)
                .mapToDouble(
                        p -> points.get(p).volume() * projected.compatible(p).volumeRatio())
                .sum();
        for (int p = 0; p < points.size(); p++) {
            assertThat(Math.sqrt(Voigt.determinant(
                            Voigt.rightCauchyGreen(projected.at(p).strain()))))
                    .isCloseTo(after / before, within(1e-12));
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aTurnAndAMirrorStrainNothingButOnlyTheMirrorIsRefused(boolean projected) {
        double[] mirror = mapped(at -> new Vec3(at.x(), at.y(), -at.z()));
        Kinematics turned = kind(projected).at(mapped(at -> at.rotated(new Vec3(1, 2, 0.5))), true);
        assertThat(Vectors.largest(turned.at(0).strain())).isLessThan(1e-13);
        assertThat(Vectors.largest(
                        kind(projected).at(mirror, true).compatible(0).strain()))
                .isLessThan(1e-13);
        assertThat(turned.inverted()).isFalse();
        assertThat(kind(projected).at(mirror, true).inverted()).isTrue();
    }
}

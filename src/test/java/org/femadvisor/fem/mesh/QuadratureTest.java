package org.femadvisor.fem.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.function.ToDoubleFunction;
import org.femadvisor.fem.algebra.Vec3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class QuadratureTest {
    private static double integral(Shape shape, int order, ToDoubleFunction<Vec3> field) {
        return Quadrature.of(shape, order).stream()
                .mapToDouble(point -> point.weight() * field.applyAsDouble(point.natural()))
                .sum();
    }

    private static double factorial(int n) {
        return n < 2 ? 1 : n * factorial(n - 1);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 9})
    void aGaussRuleIsExactUpToItsDegreeAndNoFurther(int order) {
        int even = 2 * order - 2;
        assertThat(integral(Shape.HEX8, order, at -> Math.pow(at.x() * at.y() * at.z(), even)))
                .isCloseTo(Math.pow(2.0 / (even + 1), 3), withinPercentage(1e-10));
        assertThat(integral(Shape.LINE2, order, at -> Math.pow(at.x(), even + 1)))
                .isCloseTo(0, within(1e-14));
        assertThat(integral(Shape.LINE2, order, at -> Math.pow(at.x(), even + 2)))
                .isLessThan(2.0 / (even + 3) * (1 - 1e-6));
    }

    /** Over a simplex of dimension d, x^a y^b integrates to a! b! / (a + b + d)!. */
    @ParameterizedTest
    @CsvSource({"TRI3, 3, 2", "TRI3, 7, 6", "TET4, 4, 2", "TET4, 7, 5"})
    void aSimplexHasRulesOfAnyDegree(Shape shape, int order, int power) {
        assertThat(integral(shape, order, at -> Math.pow(at.x() * at.y(), power)))
                .isCloseTo(
                        Math.pow(factorial(power), 2) / factorial(2 * power + shape.dimension()),
                        withinPercentage(1e-10));
    }

    @Test
    void soHasAWedge() {
        assertThat(integral(Shape.WEDGE6, 6, at -> Math.pow(at.x() * at.z(), 10)))
                .isCloseTo(factorial(10) / factorial(12) * 2 / 11, withinPercentage(1e-10));
    }
}

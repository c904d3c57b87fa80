package org.femadvisor.fem.contact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.Function;
import org.femadvisor.fem.algebra.Dense;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.model.Interaction;
import org.femadvisor.fem.model.Place;
import org.femadvisor.fem.model.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One point with a pressure of 1,000 per overclosure, a stick slope of 100 and a coefficient of 0.5. */
class FrictionTest {
    private static final Place PLACE = new Place("test", 1);
    private static final ContactLaw LAW = new ContactLaw(
            new Interaction(
                    PLACE,
                    Interaction.Law.LINEAR,
                    new Table(PLACE, new double[1], new double[][] {{1000, 0, 0}}),
                    0.5,
                    100,
                    0),
            1);
    private static final NodalGap GAP = new NodalGap(0, new int[] {0}, new double[] {1}, Vec3.axis(2), 0, 1, 1);
    private static final ContactTuning TUNING = new ContactTuning(1, 0.9, 0.95);

    /** The slave has moved by a vector, whose z is the clearance. */
    private static ContactPoint at(Vec3 motion, ContactTuning tuning, ContactPoint last) {
        return ContactPoint.of(GAP, LAW, tuning, -motion.z(), -motion.z(), motion.across(Vec3.axis(2)), last);
    }

    @Test
    void aPointSticksUpToCoulombsLimitAndThenSlips() {
        ContactPoint sticking = at(new Vec3(0.049, 0, -0.01), TUNING, null);
        ContactPoint slipping = at(new Vec3(0.3, 0.4, -0.01), TUNING, null);
        assertThat(sticking.status()).isEqualTo(ContactPoint.Status.STICKING);
        assertThat(sticking.shear().toArray()).containsExactly(new double[] {4.9, 0, 0}, within(1e-12));
        assertThat(slipping.status()).isEqualTo(ContactPoint.Status.SLIPPING);
        assertThat(slipping.shear().toArray()).containsExactly(new double[] {3, 4, 0}, within(1e-12));
        assertThat(at(new Vec3(0.3, 0.4, 0.01), TUNING, null).status()).isEqualTo(ContactPoint.Status.OPEN);
    }

    @Test
    void steadySlipHasTheConsistentTangent() {
        Vec3 motion = new Vec3(0.3, 0.4, -0.01);
        Vec3 direction = new Vec3(1, -2, 0.3);
        ContactPoint last = at(motion, TUNING, null);
        Function<Vec3, Vec3> traction = moved -> at(moved, TUNING, last)
                .shear()
                .plus(Vec3.axis(2).times(-at(moved, TUNING, last).pressure().value()));
        Vec3 differenced = traction.apply(motion.plus(direction.times(1e-7)))
                .minus(traction.apply(motion.minus(direction.times(1e-7))))
                .times(1 / 2e-7);
        assertThat(Dense.times(at(motion, TUNING, last).moduli(), direction.toArray()))
                .containsExactly(differenced.toArray(), within(1e-5));
    }

    /** Along the slip the tangent has no stiffness, and the secant has the traction of 5 over the slip of 0.5. */
    @ParameterizedTest
    @CsvSource({
        "0.5, 0, 0.9, 0.95, 0",
        "0.5, 0.5, 0.9, 0.95, 10",
        "0.5, 0.5, 0.7, 0.5, 0",
        "0.6, 0, 0.9, 0.95, 10",
        "0.6, 0, 0.9, 0.8, 0"
    })
    void theTuningSaysWhereTheSecantStandsIn(
            double lastX, double lastY, double cosine, double share, double stiffness) {
        ContactTuning tuning = new ContactTuning(1, cosine, share);
        ContactPoint last = at(new Vec3(lastX, lastY, -0.01), tuning, null);
        assertThat(at(new Vec3(0.5, 0, -0.01), tuning, last).moduli().get(0, 0)).isCloseTo(stiffness, within(1e-12));
    }
}

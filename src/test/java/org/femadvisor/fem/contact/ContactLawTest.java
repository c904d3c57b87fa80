package org.femadvisor.fem.contact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.femadvisor.fem.model.Interaction;
import org.femadvisor.fem.model.Place;
import org.femadvisor.fem.model.Table;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ContactLawTest {
    private static final Place PLACE = new Place("test", 1);

    private static ContactLaw law(Interaction.Law kind, double first, double second) {
        Table curve = kind == Interaction.Law.TABULAR
                ? new Table(PLACE, new double[] {0, 1}, new double[][] {{0}, {first}})
                : new Table(PLACE, new double[1], new double[][] {{first, second, 0}});
        return new ContactLaw(new Interaction(PLACE, kind, curve, 0, 0, 0), 7);
    }

    /** The values follow from the definitions in {@link Interaction.Law}. A table goes on with its last slope. */
    @ParameterizedTest
    @CsvSource({
        "HARD, 0, 0, 2, 14",
        "LINEAR, 100, 0, 0.5, 50",
        "LINEAR, 100, 0, -0.5, 0",
        "TIED, 100, 0, -0.5, -50",
        "EXPONENTIAL, 0.1, 30, 0, 30",
        "EXPONENTIAL, 0.1, 30, -0.1, 0.3",
        "SOFTENED, 0.1, 30, 0, 30",
        "SOFTENED, 0.1, 30, -0.1, 0",
        "TABULAR, 100, 0, 0.5, 50",
        "TABULAR, 100, 0, 3, 300"
    })
    void aLawGivesItsPressure(Interaction.Law kind, double first, double second, double overclosure, double pressure) {
        assertThat(law(kind, first, second).at(overclosure).value()).isCloseTo(pressure, within(1e-10));
    }

    @ParameterizedTest
    @EnumSource(Interaction.Law.class)
    void itsSlopeIsTheDerivativeOfItsPressure(Interaction.Law kind) {
        ContactLaw law = law(kind, 3, 2);
        double differenced = (law.at(0.4 + 1e-6).value() - law.at(0.4 - 1e-6).value()) / 2e-6;
        assertThat(law.at(0.4).slope()).isPositive().isCloseTo(differenced, withinPercentage(1e-5));
    }
}

package org.femadvisor.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class HtmlReportTest {
    @Test
    void aDivergedResidualDoesNotTurnIntoZero() {
        assertThat(HtmlReport.numbers(DoubleStream.of(0, -0.25, 123456, Double.NaN, Double.POSITIVE_INFINITY)))
                .isEqualTo("0 -25e-2 12346e1 NaN Infinity");
    }
}

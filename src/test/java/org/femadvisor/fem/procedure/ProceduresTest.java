package org.femadvisor.fem.procedure;

import static org.assertj.core.api.Assertions.assertThat;

import org.femadvisor.AxialBar;
import org.femadvisor.Decks;
import org.femadvisor.fem.assembly.Elements;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.solver.ClassicController;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProceduresTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            ;             *STATIC;                               LinearStatics
            NLGEOM;       *STATIC;                               NonlinearStatics
            PERTURBATION; *STATIC;                               StaticPerturbation
            ;             *FREQUENCY|1;                          Frequency
            ;             *BUCKLE|1;                             Buckling
            ;             *DYNAMIC|1, 2;                         ImplicitDynamics
            ;             *DYNAMIC, EXPLICIT|1, 2;               ExplicitDynamics
            ;             *HEAT TRANSFER|1, 2;                   HeatTransfer
            ;             *COUPLED TEMPERATURE-DISPLACEMENT|1, 2; QuasiStatics
            """)
    void eachKindOfStepHasItsProcedure(String parameters, String cards, String expected) {
        Model model = Decks.model(AxialBar.of(AxialBar.MATERIAL)
                + AxialBar.stepWith(parameters == null ? "" : parameters, cards.replace('|', '\n') + "\n"));
        assertThat(Procedures.of(model, model.steps().get(0))
                        .orElseThrow()
                        .getClass()
                        .getSimpleName())
                .isEqualTo(expected);
    }

    @Test
    void aStepWithoutAProcedureIsALackAndStopsARun() {
        Model model = Decks.read(AxialBar.of(AxialBar.MATERIAL) + AxialBar.stepWith("", "*ELECTROMAGNETICS\n1, 2\n"))
                .model();
        assertThat(Capabilities.lacks(model))
                .extracting(Capabilities.Lack::feature)
                .containsExactly("*ELECTROMAGNETICS");
        assertThat(Analysis.run(new Elements(model), new ClassicController(), solution -> {})
                        .stop()
                        .reason())
                .contains("no procedure");
    }
}

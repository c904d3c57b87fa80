package org.femadvisor.advisor.probe;

import java.util.List;
import org.femadvisor.advisor.fact.Fact;
import org.femadvisor.advisor.fact.ProbeRequest;
import org.femadvisor.advisor.inspection.Regions;
import org.femadvisor.fem.analysis.Analysis;
import org.femadvisor.fem.element.Elements;
import org.femadvisor.fem.model.Formulation;
import org.femadvisor.format.inp.Reading;

/** Solves the same mesh again with another formulation in place of one element type. */
public final class FormulationProbe {
    private FormulationProbe() {}

    public static List<Fact> run(ProbeRequest request, Reading reading, Regions regions, Answer answer) {
        String name = regions.named(request.region()).orElseThrow().type().name();
        Answer reference = new Answer();
        Analysis.run(
                new Elements(
                        reading.model(), type -> type.name().equals(name) ? type.with(Formulation.INCOMPATIBLE) : type),
                reference::add);
        return answer.against(reference, request).<List<Fact>>map(List::of).orElse(List.of());
    }
}

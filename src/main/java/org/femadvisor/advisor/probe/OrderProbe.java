package org.femadvisor.advisor.probe;

import java.util.Optional;
import org.femadvisor.advisor.fact.Comparison;
import org.femadvisor.advisor.fact.ProbeRequest;
import org.femadvisor.advisor.fact.Remedy;
import org.femadvisor.advisor.inspection.Regions;
import org.femadvisor.advisor.repair.Repairs;
import org.femadvisor.fem.assembly.Elements;
import org.femadvisor.fem.mesh.ElementType;
import org.femadvisor.fem.mesh.Family;
import org.femadvisor.fem.space.Space;
import org.femadvisor.format.Refusal;
import org.femadvisor.format.inp.Reading;
import org.femadvisor.format.inp.dialect.Vocabulary;

/** Solves the deck with midside nodes. The argument "mixed" adds a separate pressure field. */
final class OrderProbe implements Probe {
    /** In main solves. */
    private static final double SOLID_WORK = 30;

    private static final double PLANE_WORK = 8;

    private final Baseline baseline;

    OrderProbe(Baseline baseline) {
        this.baseline = baseline;
    }

    @Override
    public double work(ProbeRequest request) {
        return baseline.work() * (baseline.model().mesh().family(0) == Family.SOLID ? SOLID_WORK : PLANE_WORK);
    }

    @Override
    public Optional<Comparison> run(ProbeRequest request) {
        Regions.Members region = baseline.regions().all().stream()
                .filter(members -> members.type().name().equals(request.subject()))
                .findFirst()
                .orElseThrow();
        Remedy raising = new Remedy(
                request.id(),
                region.place(),
                "retype",
                region.name(),
                quadratic(region.type()).name(),
                /* guess= */ false);
        try {
            Reading raised = Repairs.apply(raising, baseline.reading(), baseline.regions());
            if (raised.damage().isPresent()) {
                return Optional.empty();
            }
            boolean mixed = request.argument().equals("mixed");
            Elements elements = new Elements(
                    Space.of(raised.model(), type -> mixed ? FormulationProbe.reformulated(type, "mixed") : type));
            return baseline.compare(baseline.solve(elements), request, "with midside nodes");
        } catch (Refusal impossible) {
            return Optional.empty();
        }
    }

    private ElementType quadratic(ElementType linear) {
        return Vocabulary.get().elements(baseline.reading().dialect()).stream()
                .filter(type -> type.standard()
                        && type.family() == linear.family()
                        && type.shape() == Subdivision.quadratic(linear.shape()))
                .findFirst()
                .orElseThrow();
    }
}

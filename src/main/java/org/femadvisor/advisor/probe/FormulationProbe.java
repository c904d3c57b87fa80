package org.femadvisor.advisor.probe;

import java.util.Map;
import java.util.Optional;
import org.femadvisor.advisor.fact.Comparison;
import org.femadvisor.advisor.fact.ProbeRequest;
import org.femadvisor.fem.assembly.Elements;
import org.femadvisor.fem.mesh.ElementType;
import org.femadvisor.fem.mesh.Formulation;
import org.femadvisor.fem.space.Space;

/** Solves the same mesh with the subject's element type in the formulation that the argument names. */
final class FormulationProbe implements Probe {
    private static final Map<String, String> TRIALS = Map.of(
            "incompatible",
            "with incompatible modes",
            "mixed",
            "with a separate pressure field",
            "full",
            "with full integration",
            "locking",
            "without the locking");

    private final Baseline baseline;

    FormulationProbe(Baseline baseline) {
        this.baseline = baseline;
    }

    @Override
    public double work(ProbeRequest request) {
        return baseline.work();
    }

    @Override
    public Optional<Comparison> run(ProbeRequest request) {
        String kind = request.argument();
        KeyResults variant = baseline.solve(new Elements(Space.of(
                baseline.model(), type -> type.name().equals(request.subject()) ? reformulated(type, kind) : type)));
        String trial = TRIALS.getOrDefault(kind, "");
        // This experiment brings in a fault that only another solver has, so the main solve is the sound one.
        if (kind.equals("locking")) {
            return variant.against(baseline.results(), request, trial)
                    .filter(comparison -> baseline.conclusive(comparison, baseline.results(), variant));
        }
        return baseline.compare(variant, request, trial);
    }

    static ElementType reformulated(ElementType type, String kind) {
        if (kind.equals("locking")) {
            return type.with(Formulation.LOCKING);
        }
        boolean mixed = kind.equals("mixed")
                || kind.equals("full")
                || type.hybrid()
                || type.formulation() == Formulation.SELECTIVE
                || (type.formulation() == Formulation.REDUCED && !type.shape().quadratic());
        Formulation formulation = switch (kind) {
            case "incompatible" -> Formulation.INCOMPATIBLE;
            case "full" -> Formulation.FULL;
            default -> type.formulation();
        };
        return new ElementType(
                type.name(),
                type.family(),
                type.shape(),
                type.nodeCount(),
                formulation,
                mixed,
                /* standard= */ true,
                /* thermal= */ false);
    }
}

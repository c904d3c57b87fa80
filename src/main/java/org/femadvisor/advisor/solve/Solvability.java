package org.femadvisor.advisor.solve;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.femadvisor.advisor.DeckReport;
import org.femadvisor.advisor.examination.Examination;
import org.femadvisor.advisor.fact.Region;
import org.femadvisor.fem.assembly.Elements;
import org.femadvisor.fem.element.thermal.Conductor;
import org.femadvisor.fem.mesh.Family;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.procedure.Capabilities;
import org.femadvisor.format.Refusal;
import org.femadvisor.format.inp.Reading;
import org.femadvisor.format.inp.dialect.Dialect;
import org.femadvisor.format.inp.remarks.Flaw;

/** Whether the core can solve an examined deck, and if not, why. */
public final class Solvability {
    private Solvability() {}

    /** Whatever affects the answer and is beyond the core. It is never skipped. */
    public static Optional<String> lack(Reading reading) {
        List<Capabilities.Lack> lacks = Stream.concat(
                        Capabilities.lacks(reading.model()).stream(),
                        reading.unread().stream()
                                .filter(unread -> unread.role().affectsAnswer())
                                .map(unread -> new Capabilities.Lack(unread.place(), unread.feature())))
                .filter(lack -> reading.flaws().stream()
                        .noneMatch(flaw -> flaw.kind() == Flaw.Kind.UNKNOWN_VALUE
                                && flaw.place().equals(lack.place())))
                .distinct()
                .sorted(Comparator.comparing(lack -> lack.place().line()))
                .toList();
        if (lacks.isEmpty()) {
            return Optional.empty();
        }
        String further = lacks.stream()
                .skip(1)
                .limit(8)
                .map(lack -> lack.feature() + " (line " + lack.place().line() + ")")
                .collect(Collectors.joining(", "));
        return Optional.of(lacks.get(0).place() + ": run cannot solve "
                + lacks.get(0).feature() + (further.isEmpty() ? "" : ", nor " + further)
                + (reading.dialect() == Dialect.CALCULIX
                        ? ". Use run --solver ccx."
                        : ". Solve the deck in Abaqus, and audit that job."));
    }

    /** Whether findings at the user's level keep the deck from being solved. */
    public static boolean declined(Examination examination) {
        return examination.findings().verdict().findings().stream()
                .anyMatch(finding ->
                        examination.criteria().options().failOn().reachedBy(finding) && !finding.solverOnly());
    }

    /** Whatever leaves no whole model to solve, even for a user who overrules the findings. */
    public static Optional<String> gap(Examination examination) {
        Reading reading = examination.reading();
        Model model = reading.model();
        if (reading.damage().isPresent()) {
            return Optional.of(reading.damage().get().place()
                    + ": the model cannot be solved with this line as it is. Mend it first.");
        }
        if (model.steps().isEmpty()) {
            return Optional.of(reading.deck().path()
                    + " has no *STEP to solve. Add a material, a section, supports and a step with a load.");
        }
        Elements elements = new Elements(model);
        if (model.mesh().elementCount() == 0) {
            return Optional.of(
                    reading.deck().path() + " has no element. Add the mesh, or the *INCLUDE that brings it.");
        }
        boolean mechanical =
                model.steps().stream().anyMatch(step -> step.procedure().mechanical());
        Set<String> rigid = examination.reasoning().facts(Region.class).stream()
                .filter(Region::rigid)
                .map(Region::name)
                .collect(Collectors.toSet());
        return examination.regions().all().stream()
                .filter(region -> !(mechanical
                                ? elements.stiff(region.elements()[0])
                                : Conductor.conducts(model, region.elements()[0])
                                        || region.type().family().spring())
                        && region.type().family() != Family.PASSIVE
                        && !rigid.contains(region.name()))
                .findFirst()
                .map(region -> region.place() + ": " + region.name() + " cannot be solved without a section and "
                        + (mechanical ? "an elastic material" : "a conductivity")
                        + ". Add them, or remove the elements.");
    }

    /** The report of a deck that cannot be solved, or nothing if nothing stands in the way. */
    public static Optional<DeckReport> obstacle(Examination examination) {
        Optional<String> lack = lack(examination.reading());
        if (lack.isEmpty() && declined(examination)) {
            return Optional.of(examination.report());
        }
        return lack.or(() -> gap(examination))
                .map(reason -> examination.report().withRefusal(new Refusal(reason)));
    }
}

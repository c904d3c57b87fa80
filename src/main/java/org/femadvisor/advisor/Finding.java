package org.femadvisor.advisor;

import java.util.List;
import org.femadvisor.advisor.fact.Evidence;
import org.femadvisor.advisor.fact.Severity;
import org.femadvisor.advisor.inference.Derivation;
import org.femadvisor.fem.model.Place;
import org.femadvisor.format.Span;
import org.jspecify.annotations.Nullable;

/**
 * One thing that the user should know about a deck.
 *
 * @param span the field or parameter at fault on the line of the place; null if the finding is not about one
 * @param source the deck's line at the place
 * @param measurement what an experiment showed, or empty
 * @param solverOnly whether only the deck's own solver has this fault
 * @param consequences the findings that this one accounts for
 * @param others further findings of the same kind, folded into this one
 * @param waiver the reason that the deck gives for waiving it, or empty
 */
public record Finding(
        String rule,
        Severity severity,
        double certainty,
        Place place,
        @Nullable Span span,
        String source,
        String message,
        String advice,
        List<String> reasons,
        String measurement,
        List<Evidence> evidence,
        boolean fixable,
        boolean solverOnly,
        List<Finding> consequences,
        List<Finding> others,
        String waiver,
        Derivation derivation) {
    public Finding with(Severity newSeverity, List<Finding> newConsequences, List<Finding> newOthers) {
        return new Finding(
                rule,
                newSeverity,
                certainty,
                place,
                span,
                source,
                message,
                advice,
                reasons,
                measurement,
                evidence,
                fixable,
                solverOnly,
                newConsequences,
                newOthers,
                waiver,
                derivation);
    }
}

package org.femadvisor.advisor.whynot;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.femadvisor.advisor.Options;
import org.femadvisor.advisor.RunOptions;
import org.femadvisor.advisor.examination.Criteria;
import org.femadvisor.advisor.examination.Examination;
import org.femadvisor.advisor.examination.Findings;
import org.femadvisor.advisor.fact.Belief;
import org.femadvisor.advisor.fact.Diagnosis;
import org.femadvisor.advisor.fact.Words;
import org.femadvisor.advisor.inference.KnowledgeBase;
import org.femadvisor.advisor.inference.RulePrefixes;
import org.femadvisor.advisor.solve.CoreSolve;
import org.femadvisor.format.Refusal;
import org.femadvisor.format.Spelling;
import org.femadvisor.format.inp.Reading;
import org.jspecify.annotations.Nullable;

/** Tells what became of the suspicions of one diagnosis, and how far each of its rules got. */
public final class WhyNot {
    private final KnowledgeBase knowledge;
    private final String id;
    private final RulePrefixes conditions;

    /**
     * For the diagnosis of this id.
     *
     * @throws Refusal if there is none
     */
    public WhyNot(KnowledgeBase knowledge, String id) {
        this.knowledge = knowledge;
        this.id = id;
        String source = knowledge.source(id);
        if (source.isEmpty() || !knowledge.ruleIds().contains(id)) {
            String nearest = Spelling.nearest(id, knowledge.ruleIds());
            throw new Refusal("there is no rule '" + id + "'. "
                    + (nearest.isEmpty() ? "The command rules lists them." : "Did you mean " + nearest + "?"));
        }
        conditions = new RulePrefixes(source);
    }

    /** {@code run} is null to judge by the check alone. */
    public List<String> explain(Path deck, Options options, @Nullable RunOptions run) {
        // Compiling the conditions takes seconds, so a deck that cannot be read is refused first.
        Reading reading = Examination.read(knowledge, deck, options.dialect());
        try (Examination examination =
                new Examination(reading, Criteria.of(knowledge.withRules(conditions.drl()), deck, options))) {
            if (run != null) {
                CoreSolve.ifSolvable(examination, run);
            }
            Findings findings = examination.findings();
            List<String> lines = new ArrayList<>();
            findings.statuses(id).forEach((diagnosis, status) -> lines.add(fired(diagnosis, status)));
            if (lines.isEmpty()) {
                examination.reasoning().facts(Belief.class).stream()
                        .filter(belief -> belief.id().equals(id))
                        .forEach(belief -> lines.add(suspected(belief)));
                lines.addAll(conditions.verdicts(examination.reasoning()));
            }
            return lines.stream().map(findings::inUnits).toList();
        }
    }

    private static String fired(Diagnosis diagnosis, Findings.Status status) {
        String ending = switch (status) {
            case REPORTED -> ": " + diagnosis.message();
            case WAIVED -> ", and is waived.";
            case SWITCHED_OFF -> ", but the settings switch it off.";
            case WITHHELD -> ", but is withheld, since a card that could overturn it was not read.";
        };
        return "It did fire, at " + diagnosis.place() + ending;
    }

    private static String suspected(Belief belief) {
        String clues = belief.clues().stream()
                .map(clue -> clue.reason() + " (" + Words.digits(clue.weight(), 2) + ")")
                .collect(Collectors.joining("; "));
        return "It was suspected in " + belief.subject() + ", and the certainty came to "
                + Words.digits(belief.certainty(), 2) + ": " + clues + ".";
    }
}

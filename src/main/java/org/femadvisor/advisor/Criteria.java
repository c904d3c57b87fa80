package org.femadvisor.advisor;

import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.femadvisor.advisor.fact.Limit;
import org.femadvisor.advisor.inference.ReferenceData;
import org.femadvisor.advisor.inference.RuleBase;

/** All that examinations share: the rules, the tables, and the user's options and settings. */
record Criteria(
        RuleBase rules,
        Supplier<ReferenceData> reference,
        Supplier<Set<String>> ruleIds,
        Options options,
        Settings settings) {
    List<Limit> limits() {
        return reference.get().limits(settings.limits());
    }
}

package org.femadvisor.advisor.inference;

import java.util.List;
import org.femadvisor.advisor.fact.Fact;

/** One use of a rule, with the facts that it matched. */
public record Firing(String rule, List<Fact> premises) {}

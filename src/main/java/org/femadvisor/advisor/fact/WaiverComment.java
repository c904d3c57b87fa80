package org.femadvisor.advisor.fact;

import org.femadvisor.fem.model.Place;

/**
 * A comment that asks for a finding to be waived.
 *
 * @param id the rule that it names
 * @param reasoned whether it gives a reason
 * @param known whether there is such a rule
 * @param elsewhere where that rule has a finding that is not waived, or empty
 */
public record WaiverComment(Place place, String id, boolean reasoned, boolean known, String elsewhere, boolean used)
        implements Fact {}

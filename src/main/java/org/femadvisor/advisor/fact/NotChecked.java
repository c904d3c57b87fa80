package org.femadvisor.advisor.fact;

import org.femadvisor.fem.model.Place;

/** Conclusion: something that silence does not vouch for. */
public record NotChecked(Place place, String reason) implements Fact {}

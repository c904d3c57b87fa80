package org.femadvisor.advisor.fact;

/** Conclusion: what an interview goes by, whether told or assumed. */
public record Known(String id, String value, double certainty) implements Fact {}

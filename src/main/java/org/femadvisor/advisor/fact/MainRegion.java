package org.femadvisor.advisor.fact;

/** Conclusion: the kind of region by which a mesh answers the questions of an interview. */
public record MainRegion(String family, boolean continuum) implements Fact {}

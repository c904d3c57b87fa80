package org.femadvisor.advisor.fact;

/** Anything that rules match. */
public interface Fact {}

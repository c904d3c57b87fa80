package org.femadvisor.advisor.fact;

/** A named figure behind a finding. */
public record Evidence(String name, double value) {}

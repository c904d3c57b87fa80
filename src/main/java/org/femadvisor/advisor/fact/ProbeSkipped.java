package org.femadvisor.advisor.fact;

/** An experiment that was asked for and not made. */
public record ProbeSkipped(String id, String subject, String reason) implements Fact {}

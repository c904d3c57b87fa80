package org.femadvisor.advisor.fact;

/** Reference data: the midside order of another program, in the form of {@link MidsideOrder#order}. */
public record NodeOrder(String shape, String program, String order) implements Fact {}

package org.femadvisor.advisor.fact;

/** The experiment on CalculiX's solids, asked for a type, found no equilibrium although the model is linear. */
public record BrickStop(String type) implements Fact {}

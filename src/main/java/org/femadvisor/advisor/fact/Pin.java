package org.femadvisor.advisor.fact;

/** A choice that the user has fixed with --set. */
public record Pin(String choice, String value, double number) implements Fact {}

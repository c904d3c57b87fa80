package org.femadvisor.advisor.fact;

/** How many elements of a region of beams or shells span a half-wave of one mode, counted from 1. */
public record ModeResolution(String region, int step, int mode, boolean lowest, double perHalfWave) implements Fact {}

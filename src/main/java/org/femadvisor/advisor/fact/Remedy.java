package org.femadvisor.advisor.fact;

import org.femadvisor.fem.model.Place;

/**
 * An edit to a deck that a diagnosis names.
 *
 * @param target the region, step or text to change
 * @param guess whether it guesses at the user's intent
 */
public record Remedy(String id, Place place, String action, String target, String argument, boolean guess) {}

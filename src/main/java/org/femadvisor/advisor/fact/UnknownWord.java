package org.femadvisor.advisor.fact;

import org.femadvisor.fem.model.Place;

/**
 * A keyword, parameter or value that neither dialect has.
 *
 * @param kind keyword, parameter or value
 * @param context the card that it stands in
 * @param nearest the real word that it resembles, or empty
 * @param loses the role of what the model lacks because of it
 */
public record UnknownWord(
        Place place, String kind, String context, String word, String nearest, String loses, int count)
        implements Fact {}

package org.femadvisor.advisor.fact;

import org.femadvisor.fem.model.Place;

/**
 * A name or number that is used and not defined.
 *
 * @param kind such as node, node set, material or file
 * @param nearest a defined name that it resembles, or empty
 * @param definedAs the other kind of thing that has this name, or empty
 * @param loses the role of what the model lacks because of it
 */
public record UndefinedName(
        Place place, String kind, String name, String nearest, String definedAs, String loses, int count)
        implements Fact {}

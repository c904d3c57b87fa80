package org.femadvisor.advisor.fact;

import org.femadvisor.fem.model.Place;

/**
 * A way in which a file was saved or laid out.
 *
 * @param form such as utf-16, byte-order-mark, gzip or backslash-path
 * @param found the path or first line concerned
 */
public record FileForm(Place place, String form, String found, int count) implements Fact {}

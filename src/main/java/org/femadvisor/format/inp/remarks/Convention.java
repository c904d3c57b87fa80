package org.femadvisor.format.inp.remarks;

import org.femadvisor.fem.model.Place;

/**
 * A place where the deck's solver reads or solves something in a way of its own. The knowledge base has the words for
 * each kind, in {@code conventions.yaml}.
 *
 * @param subject the name or card concerned; may be empty
 */
public record Convention(Place place, String kind, String subject) {}

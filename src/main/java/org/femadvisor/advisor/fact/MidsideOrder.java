package org.femadvisor.advisor.fact;

import org.femadvisor.fem.model.Place;

/**
 * Elements whose midside nodes lie on the right edges once they are put in another order.
 *
 * @param order for each midside position, the position that its node has now
 */
public record MidsideOrder(String region, Place place, String order, int count, String examples) implements Fact {}

package org.femadvisor.advisor.fact;

import org.femadvisor.fem.model.Place;

/**
 * Two fields that would be one number if their comma were a point.
 *
 * @param reading how the second is read: surplus, temperature, table or increment; thousands or perhaps-thousands if it is a group of three digits
 * @param zeroHead whether the first field is 0
 * @param fractionLike whether the second begins with 0 or has an exponent
 */
public record SplitNumber(
        Place place,
        String card,
        String written,
        String reading,
        boolean zeroHead,
        boolean fractionLike,
        String loses,
        int count)
        implements Fact {}

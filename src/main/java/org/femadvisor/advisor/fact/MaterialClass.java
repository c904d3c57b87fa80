package org.femadvisor.advisor.fact;

/**
 * Reference data: the range of one class of materials, in SI.
 *
 * @param largest the greatest cube root of a volume that is made of it
 * @param weight how often it is analysed, from 0 to 1
 */
public record MaterialClass(
        String name, double softest, double stiffest, double lightest, double heaviest, double largest, double weight)
        implements Fact {}

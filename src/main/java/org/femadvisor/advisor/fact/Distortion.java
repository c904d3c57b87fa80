package org.femadvisor.advisor.fact;

/** Conclusion: some elements of a region fail a limit on their shape. */
public record Distortion(Quality quality, double limit, String criterion) implements Fact {
    public String region() {
        return quality.region();
    }

    public int count() {
        return quality.spread().beyond(limit).length;
    }

    public double share() {
        return quality.spread().shareBeyond(limit);
    }
}

package org.femadvisor.advisor.fact;

import java.util.List;

/** The limits, for the few measurements that count or select by one. */
public record Limits(List<Limit> all) {
    public double value(String name) {
        return all.stream()
                .filter(limit -> limit.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("limits.yaml has no " + name))
                .value();
    }
}

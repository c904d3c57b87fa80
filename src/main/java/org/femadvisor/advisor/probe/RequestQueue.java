package org.femadvisor.advisor.probe;

import java.util.Comparator;
import java.util.HashSet;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.femadvisor.advisor.fact.ProbeRequest;

/** The requests that hold and have not been served, most urgent first. Each is served once, however often it is made. */
final class RequestQueue {
    /** A request with its text, which settles the order among equal priorities. */
    private record Ranked(ProbeRequest request, String text) {
        Ranked(ProbeRequest request) {
            this(request, request.toString());
        }
    }

    /** With the number of equal facts that hold. */
    private final NavigableMap<Ranked, Integer> waiting = new TreeMap<>(
            Comparator.comparingInt((Ranked ranked) -> ranked.request().priority())
                    .thenComparing(Ranked::text));

    private final Set<ProbeRequest> served = new HashSet<>();

    void add(ProbeRequest request) {
        if (!served.contains(request)) {
            waiting.merge(new Ranked(request), 1, Integer::sum);
        }
    }

    void withdraw(ProbeRequest request) {
        waiting.computeIfPresent(new Ranked(request), (ranked, count) -> count > 1 ? count - 1 : null);
    }

    /** Takes the most urgent request out, which then counts as served. */
    Optional<ProbeRequest> poll() {
        Optional<ProbeRequest> next = Optional.ofNullable(waiting.pollLastEntry())
                .map(entry -> entry.getKey().request());
        next.ifPresent(this::markServed);
        return next;
    }

    /** For a request that has been served from another queue. */
    void markServed(ProbeRequest request) {
        served.add(request);
        waiting.remove(new Ranked(request));
    }

    int servedCount() {
        return served.size();
    }
}

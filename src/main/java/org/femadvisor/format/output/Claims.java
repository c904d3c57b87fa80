package org.femadvisor.format.output;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The claims that hold for the files of one folder: for each the last settled one, and those announced after it. */
final class Claims {
    private final Map<String, List<Claim>> byName = new TreeMap<>();

    static Claims parse(String text) {
        Claims claims = new Claims();
        text.lines().forEach(line -> Claim.parse(line).ifPresent(claims::add));
        return claims;
    }

    void add(Claim claim) {
        List<Claim> own = byName.computeIfAbsent(claim.name(), name -> new ArrayList<>());
        if (claim.state() != Claim.State.WRITING) {
            own.clear();
        }
        own.add(claim);
    }

    void forget(String name) {
        byName.remove(name);
    }

    boolean mention(String name) {
        return byName.containsKey(name);
    }

    /** The ownership of a file that is mentioned. */
    Ownership ownership(Path file) throws IOException {
        for (Claim claim : byName.getOrDefault(file.getFileName().toString(), List.of())) {
            if (claim.describes(file)) {
                return claim.state() == Claim.State.FOUND ? Ownership.UNRECORDED : Ownership.OURS;
            }
        }
        return Ownership.CHANGED;
    }

    /** The names of the files that a job has written. */
    List<String> of(String job) {
        return byName.values().stream()
                .map(own -> own.get(own.size() - 1))
                .filter(claim -> claim.job().equals(job))
                .map(Claim::name)
                .toList();
    }

    String text() {
        return byName.values().stream().flatMap(List::stream).map(Claim::line).collect(Collectors.joining());
    }
}

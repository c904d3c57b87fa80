package org.femadvisor.advisor.inspection;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.femadvisor.fem.model.Place;
import org.femadvisor.format.inp.remarks.Convention;

/** The conventions that a deck meets. A kind that the whole model shows is kept once, at its first place. */
final class FoundConventions {
    private final List<Convention> all;

    FoundConventions(List<Convention> metByTheReader) {
        all = new ArrayList<>(metByTheReader);
    }

    void noteConvention(Place place, String kind) {
        if (all.stream().noneMatch(earlier -> earlier.kind().equals(kind))) {
            all.add(new Convention(place, kind, ""));
        }
    }

    Stream<Convention> stream() {
        return all.stream();
    }
}

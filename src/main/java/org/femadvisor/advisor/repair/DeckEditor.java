package org.femadvisor.advisor.repair;

import org.femadvisor.advisor.inspection.Regions;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.model.Place;
import org.femadvisor.format.Refusal;
import org.femadvisor.format.inp.Reading;
import org.femadvisor.format.inp.syntax.Card;

/** The deck that a repair works on, with the changes that are pending. */
public final class DeckEditor {
    private final Reading reading;
    private final Regions regions;
    private final Edits edits;

    DeckEditor(Reading reading, Regions regions) {
        this.reading = reading;
        this.regions = regions;
        edits = new Edits(reading.deck());
    }

    Reading reading() {
        return reading;
    }

    Model model() {
        return reading.model();
    }

    Regions regions() {
        return regions;
    }

    Edits edits() {
        return edits;
    }

    Regions.Members region(String name) {
        return regions.named(name).orElseThrow(() -> new Refusal("there is no region " + name));
    }

    Card card(Place place) {
        return reading.deck().cards().stream()
                .filter(card -> card.place().equals(place))
                .findFirst()
                .orElseThrow();
    }
}

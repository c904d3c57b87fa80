package org.femadvisor.format.inp.input;

import java.util.function.Supplier;
import org.femadvisor.fem.model.Place;
import org.femadvisor.format.Span;
import org.femadvisor.format.inp.remarks.Flaw;
import org.jspecify.annotations.Nullable;

/** A name in a field or in a parameter, with where it stands, so that a complaint about it can point at it. */
public final class Reference {
    private final CardInput card;
    private final String name;
    private final Place place;
    private final Supplier<@Nullable Span> span;

    Reference(CardInput card, String name, Place place, Supplier<@Nullable Span> span) {
        this.card = card;
        this.name = name;
        this.place = place;
        this.span = span;
    }

    /** A name that the card's text does not hold. */
    public static Reference unwritten(CardInput card, String name) {
        return new Reference(card, name, card.place(), () -> null);
    }

    public CardInput card() {
        return card;
    }

    /** In canonical form. */
    public String name() {
        return name;
    }

    public Place place() {
        return place;
    }

    public @Nullable Span span() {
        return span.get();
    }

    /** The same place with a fuller name. */
    public Reference named(String other) {
        return new Reference(card, other, place, span);
    }

    /** Notes that the name is unknown, undefined or mistaken. */
    public void flaw(Flaw.Kind kind, String subject, String expected) {
        card.note(new Flaw(kind, place, card.role(), subject, name, expected), name, span);
    }

    public void malformed(String found, String expected) {
        card.malformed(place, span, found, expected);
    }

    /** Notes that the name belongs to the other dialect. */
    public void foreign(String feature) {
        card.foreign(place, span, feature);
    }
}

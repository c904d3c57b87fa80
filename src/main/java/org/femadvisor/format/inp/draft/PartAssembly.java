package org.femadvisor.format.inp.draft;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.femadvisor.format.Spelling;
import org.femadvisor.format.inp.input.CardInput;
import org.femadvisor.format.inp.input.Reference;
import org.femadvisor.format.inp.input.Scope;
import org.femadvisor.format.inp.remarks.Flaw;
import org.femadvisor.format.inp.remarks.Role;

/** Resolves parts and instances into one list of cards, each in the scope in which it is to be read. */
public final class PartAssembly {
    private final Map<String, List<CardInput>> parts = new LinkedHashMap<>();
    private final List<CardInput> flat = new ArrayList<>();
    private final boolean instanced;
    private List<CardInput> target = flat;
    private Scope scope = Scope.MODEL;

    PartAssembly(boolean instanced) {
        this.instanced = instanced;
    }

    /** Takes in a card of the present part or instance, or of the model. */
    public void add(CardInput card) {
        target.add(scope.equals(Scope.MODEL) ? card : card.in(scope));
    }

    /** Without instances, a part's cards are the model's own. */
    public void beginPart(CardInput card) {
        target = instanced ? parts.computeIfAbsent(card.required("NAME"), name -> new ArrayList<>()) : flat;
    }

    public void endPart() {
        target = flat;
    }

    public void beginInstance(Scope instance) {
        endPart();
        scope = instance;
    }

    /** Gives the present instance the cards of a part. */
    public void copy(Reference part) {
        List<CardInput> cards = parts.get(part.name());
        if (cards != null) {
            cards.forEach(card -> flat.add(card.in(scope)));
        } else if (!part.name().isEmpty()) {
            String nearest = Spelling.nearest(part.name(), parts.keySet());
            part.card()
                    .note(
                            new Flaw(Flaw.Kind.UNDEFINED, part.place(), Role.DECK, "part", part.name(), nearest)
                                    .at(part.span()),
                            part.name());
        }
    }

    public void endInstance() {
        scope = Scope.MODEL;
    }

    public List<CardInput> cards() {
        return flat;
    }
}

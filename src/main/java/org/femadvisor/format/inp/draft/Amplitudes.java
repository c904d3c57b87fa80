package org.femadvisor.format.inp.draft;

import org.femadvisor.fem.model.Amplitude;
import org.femadvisor.format.inp.input.CardInput;
import org.femadvisor.format.inp.input.Reference;
import org.jspecify.annotations.Nullable;

/** The amplitudes by name. Of two with one name, CalculiX gives forces the first and all else the last. */
public final class Amplitudes {
    private final Names<Amplitude> first = new Names<>("amplitude");
    private final Names<Amplitude> later = new Names<>("amplitude");

    public void define(CardInput card, String name, Amplitude amplitude) {
        if (!first.defineOnce(card, name, amplitude)) {
            later.define(card, name, amplitude);
        }
    }

    public @Nullable Amplitude first(Reference name) {
        return first.find(name);
    }

    public @Nullable Amplitude last(Reference name) {
        Amplitude last = later.peek(name.card(), name.name());
        return last != null ? last : first(name);
    }
}

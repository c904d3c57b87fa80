package org.femadvisor.format.inp.cards.mesh;

import org.femadvisor.format.FortranNumbers;
import org.femadvisor.format.Refusal;
import org.femadvisor.format.inp.draft.LabelsAndSets;
import org.femadvisor.format.inp.draft.NamedSet;
import org.femadvisor.format.inp.input.CardInput;
import org.femadvisor.format.inp.input.DataLine;
import org.femadvisor.format.inp.input.Reference;
import org.femadvisor.format.inp.remarks.Flaw;
import org.femadvisor.format.inp.remarks.Role;

/** Reads the data lines of *NSET or *ELSET: numbers, names of other sets, or ranges. */
final class SetLines {
    /** For the numbers that one range spans. */
    private static final int MOST_GENERATED = 50_000_000;

    private final CardInput card;
    private final LabelsAndSets items;
    private final NamedSet set;
    private final String prefix;

    private SetLines(CardInput card, LabelsAndSets items, NamedSet set) {
        this.card = card;
        this.items = items;
        this.set = set;
        prefix = card.has("INSTANCE")
                ? card.value("INSTANCE") + "."
                : card.scope().prefix();
    }

    /** Adds to the set that a parameter names, and returns it. */
    static NamedSet read(CardInput card, LabelsAndSets items, String parameter) {
        NamedSet set = items.set(card, card.required(parameter));
        card.labels("INTERNAL");
        if (card.has("UNSORTED")) {
            set.keepOrder();
        }
        SetLines lines = new SetLines(card, items, set);
        card.dataLines().forEach(card.has("GENERATE") ? lines::generate : lines::list);
        return set;
    }

    private void list(DataLine line) {
        for (int field = 0; field < line.size(); field++) {
            int label = FortranNumbers.whole(line.text(field));
            int index = label < 0 ? -1 : items.labels().find(prefix, label);
            if (index >= 0) {
                set.add(index);
            } else if (label > 0) {
                noteStray(line, field, label);
            } else if (label < 0 && !line.blank(field)) {
                include(line.reference(field));
            }
        }
    }

    private void noteStray(DataLine line, int field, int label) {
        set.addStray(() -> new Flaw(Flaw.Kind.UNDEFINED, line.place(), Role.NEUTRAL, items.kind(), prefix + label, "")
                .at(line.span(field, field)));
    }

    private void include(Reference name) {
        String own = prefix + name.name();
        items.include(items.sets().peek(card, own) != null ? name.named(own) : name, set);
    }

    /** A range may span gaps in the numbering. */
    private void generate(DataLine line) {
        int first = line.integer(0, "the first number of a range");
        int last = line.blank(1) ? first : line.integer(1, "the last number of a range");
        int step = line.blank(2) ? 1 : line.integer(2, "the step of a range");
        line.atMost(3, 3);
        if (first < 0 || last < 0 || step < 0) {
            return;
        }
        if (last < first || step == 0) {
            card.malformed(line.place(), first + " to " + last + " in steps of " + step, "an ascending range");
            return;
        }
        if ((last - first) / step >= MOST_GENERATED) {
            throw new Refusal(line.place() + ": the range passes the limit of 50,000,000 numbers. End it at the last "
                    + items.kind() + ".");
        }
        if (card.calculix() && (last - first) % step != 0 && items.labels().find(prefix, last) >= 0) {
            card.convention(line.place(), "range-end-missed", Integer.toString(last));
        }
        for (long label = first; label <= last; label += step) {
            int index = items.labels().find(prefix, (int) label);
            if (index >= 0) {
                set.add(index);
            } else {
                set.addGap((int) label);
            }
        }
    }
}

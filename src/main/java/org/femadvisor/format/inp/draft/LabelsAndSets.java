package org.femadvisor.format.inp.draft;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.femadvisor.fem.mesh.Labels;
import org.femadvisor.fem.model.Place;
import org.femadvisor.format.FortranNumbers;
import org.femadvisor.format.Span;
import org.femadvisor.format.inp.input.CardInput;
import org.femadvisor.format.inp.input.DataLine;
import org.femadvisor.format.inp.input.Reference;
import org.femadvisor.format.inp.remarks.Flaw;
import org.femadvisor.format.inp.remarks.Role;
import org.jspecify.annotations.Nullable;

/** The nodes or the elements of a deck: their numbers and their named sets. */
public final class LabelsAndSets {
    private final String kind;
    private final Labels labels;
    private final Names<NamedSet> sets;

    LabelsAndSets(String kind, Labels labels) {
        this.kind = kind;
        this.labels = labels;
        sets = new Names<>(kind + " set");
    }

    /** Either "node" or "element". */
    public String kind() {
        return kind;
    }

    public Labels labels() {
        return labels;
    }

    public Names<NamedSet> sets() {
        return sets;
    }

    /** The set of a name, which is made if it is new. */
    public NamedSet set(CardInput card, String name) {
        return sets.defineIfAbsent(card, name, NamedSet::new);
    }

    /** Complains of a number that stands for nothing. */
    public void noteUndefined(CardInput card, Place place, Supplier<@Nullable Span> span, String label) {
        card.note(new Flaw(Flaw.Kind.UNDEFINED, place, card.role(), kind, label, ""), card.id(), span);
    }

    /** What a name stands for: a number, an instance's number or a set. Callers must not change the result. */
    public int[] resolve(Reference reference) {
        CardInput card = reference.card();
        String name = reference.name();
        int dot = name.lastIndexOf('.');
        int label = FortranNumbers.whole(name.substring(dot + 1));
        if (label < 0 || (dot >= 0 && sets.peek(card, name) != null)) {
            return members(reference);
        }
        String prefix = dot < 0 ? card.scope().prefix() : name.substring(0, dot + 1);
        int index = labels.find(prefix, label);
        if (index < 0) {
            noteUndefined(card, reference.place(), reference::span, prefix + label);
            return new int[0];
        }
        return new int[] {index};
    }

    /** The same for a field that must not be blank. */
    public int[] resolve(DataLine line, int field) {
        if (line.blank(field)) {
            line.malformed(field, "nothing in field " + (field + 1), "a " + kind + " number or set");
        }
        return resolve(line.reference(field));
    }

    /** The members of a set; none for an empty or undefined name. */
    public int[] members(Reference name) {
        NamedSet set = sets.find(name);
        if (set == null) {
            return new int[0];
        }
        Flaw stray = set.stray();
        if (stray != null) {
            name.card().note(stray, stray.place().toString());
        }
        return set.members();
    }

    /** Adds to a set what a name stands for. */
    public void include(Reference name, NamedSet set) {
        NamedSet part = sets.peek(name.card(), name.name());
        if (set.equals(part)) {
            return;
        }
        Arrays.stream(set.listed() == null ? resolve(name) : inOrder(name)).forEach(set::add);
        if (part != null) {
            set.inheritRepeats(part);
        }
    }

    /**
     * As {@link #resolve}, in the order in which Abaqus pairs sets: by rising number, or as listed if the set is
     * unsorted.
     */
    public int[] inOrder(Reference name) {
        int[] indices = resolve(name);
        NamedSet set = sets.peek(name.card(), name.name());
        IntArrayList listed = set == null ? null : set.listed();
        if (listed != null) {
            return listed.toArray();
        }
        // Each instance's members stay together.
        return Arrays.stream(indices)
                .boxed()
                .collect(Collectors.groupingBy(labels::prefix, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .flatMap(own -> own.stream().sorted(Comparator.comparingInt(labels::label)))
                .mapToInt(index -> index)
                .toArray();
    }

    /** As {@link #resolve}, for a load that adds up. CalculiX applies it to a member as often as the set lists that. */
    public int[] loaded(DataLine line) {
        CardInput card = line.card();
        if (repeats(card, line.name(0))) {
            card.note(
                    new Flaw(Flaw.Kind.FILE_FORM, line.place(), Role.NEUTRAL, "repeated-" + kind, line.name(0), "")
                            .at(line.span(0, 0)),
                    "");
        }
        return resolve(line, 0);
    }

    /** Whether a set lists some member more than once. */
    public boolean repeats(CardInput card, String name) {
        NamedSet members = sets.peek(card, name);
        return members != null && members.repeats();
    }

    /** The numbers in a set's ranges that stand for nothing. */
    public int[] gaps(CardInput card, String name) {
        NamedSet members = sets.peek(card, name);
        return members == null ? new int[0] : members.gaps();
    }
}

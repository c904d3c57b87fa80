package org.femadvisor.format.inp;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntHashSet;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.stream.Collectors;
import org.femadvisor.fem.mesh.Labels;
import org.femadvisor.fem.model.Place;
import org.femadvisor.format.Refusal;
import org.jspecify.annotations.Nullable;

/** The nodes or the elements of a deck: their numbers and their named sets. */
final class Numbered {
    /** A set, with the first number in it that stands for nothing. That only matters once the set is used. */
    static final class Members {
        private final IntHashSet indices = new IntHashSet();
        private @Nullable Flaw stray;
        private int[] sorted = {};
        private final IntHashSet gaps = new IntHashSet();

        private boolean repeats;
        /** The members in the deck's order, for a set that is not to be sorted. */
        private @Nullable IntArrayList listed;

        void add(int index) {
            repeats |= !indices.add(index);
            if (listed != null) {
                listed.add(index);
            }
        }

        private int[] toArray() {
            if (sorted.length != indices.size()) {
                sorted = indices.toArray();
                Arrays.sort(sorted);
            }
            return sorted;
        }
    }

    private static final int MOST_GAPS = 10_000;

    private final String kind;
    private final Labels labels;
    private final Names<Members> sets;

    Numbered(String kind, Labels labels) {
        this.kind = kind;
        this.labels = labels;
        sets = new Names<>(kind + " set");
    }

    Names<Members> sets() {
        return sets;
    }

    Members set(Entry entry, String name) {
        return sets.defineIfAbsent(entry, name, Members::new);
    }

    /** The index of a number, or -1 after a complaint. */
    int index(Entry entry, Place place, String prefix, int label) {
        int index = labels.find(prefix, label);
        if (index < 0 && label >= 0) {
            entry.note(new Flaw(Flaw.Kind.UNDEFINED, place, entry.role(), kind, prefix + label, ""), entry.id());
        }
        return index;
    }

    /** What a field stands for: a number, an instance's number or a set. Callers must not change the result. */
    int[] resolve(Entry entry, Place place, String name) {
        int dot = name.lastIndexOf('.');
        int label = Row.whole(name.substring(dot + 1));
        if (label >= 0 && (dot < 0 || sets.peek(entry, name) == null)) {
            int index = index(entry, place, dot < 0 ? entry.scope().prefix() : name.substring(0, dot + 1), label);
            return index < 0 ? new int[0] : new int[] {index};
        }
        return members(entry, place, name);
    }

    int[] resolve(Entry entry, Row row, int field) {
        if (row.blank(field)) {
            entry.malformed(row.place(), "nothing in field " + (field + 1), "a " + kind + " number or set");
        }
        return resolve(entry, row.place(), row.name(field));
    }

    int[] members(Entry entry, Place place, String name) {
        Members members = sets.find(entry, place, name);
        if (members == null) {
            return new int[0];
        }
        if (members.stray != null) {
            entry.note(members.stray, members.stray.place().toString());
        }
        return members.toArray();
    }

    /** Reads the data lines of *NSET or *ELSET. */
    void readSet(Entry entry, Members members) {
        String prefix = entry.has("INSTANCE")
                ? entry.value("INSTANCE") + "."
                : entry.scope().prefix();
        boolean generate = entry.has("GENERATE");
        entry.labels("INTERNAL");
        if (entry.has("UNSORTED") && members.listed == null) {
            members.listed = IntArrayList.from(members.toArray());
        }
        for (Row row : entry.rows()) {
            if (generate) {
                generate(entry, row, prefix, members);
            }
            for (int field = 0; !generate && field < row.size(); field++) {
                int label = Row.whole(row.text(field));
                int index = label < 0 ? -1 : labels.find(prefix, label);
                if (index >= 0) {
                    members.add(index);
                } else if (label > 0 && members.stray == null) {
                    members.stray = new Flaw(Flaw.Kind.UNDEFINED, row.place(), Role.NEUTRAL, kind, prefix + label, "");
                } else if (label < 0 && !row.blank(field)) {
                    String own = prefix + row.name(field);
                    include(entry, row.place(), sets.peek(entry, own) != null ? own : row.name(field), members);
                }
            }
        }
    }

    private void include(Entry entry, Place place, String name, Members members) {
        Members part = sets.peek(entry, name);
        if (!members.equals(part)) {
            Arrays.stream(members.listed == null ? resolve(entry, place, name) : inOrder(entry, place, name))
                    .forEach(members::add);
            members.repeats |= part != null && part.repeats;
        }
    }

    /** As {@link #resolve}, in the order in which Abaqus pairs sets: by rising number, or as listed if the set is unsorted. */
    int[] inOrder(Entry entry, Place place, String name) {
        int[] indices = resolve(entry, place, name);
        Members members = sets.peek(entry, name);
        if (members != null && members.listed != null) {
            return members.listed.toArray();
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
    int[] loaded(Entry entry, Row row) {
        if (repeats(entry, row.name(0))) {
            entry.note(
                    new Flaw(Flaw.Kind.FILE_FORM, row.place(), Role.NEUTRAL, "repeated-" + kind, row.name(0), ""), "");
        }
        return resolve(entry, row, 0);
    }

    /** A range may span gaps in the numbering. */
    private void generate(Entry entry, Row row, String prefix, Members members) {
        int first = row.integer(0, "the first number of a range");
        int last = row.blank(1) ? first : row.integer(1, "the last number of a range");
        int step = row.blank(2) ? 1 : row.integer(2, "the step of a range");
        row.atMost(3, 3);
        if (first < 0 || last < 0 || step < 0) {
            return;
        }
        if (last < first || step == 0) {
            entry.malformed(row.place(), first + " to " + last + " in steps of " + step, "an ascending range");
            return;
        }
        if ((last - first) / step >= Limits.GENERATED) {
            throw new Refusal(row.place() + ": the range passes the limit of 50,000,000 numbers. End it at the last "
                    + kind + ".");
        }
        if (entry.calculix() && (last - first) % step != 0 && labels.find(prefix, last) >= 0) {
            entry.convention(row.place(), "range-end-missed", Integer.toString(last));
        }
        for (long label = first; label <= last; label += step) {
            int index = labels.find(prefix, (int) label);
            if (index >= 0) {
                members.add(index);
            } else if (members.gaps.size() < MOST_GAPS) {
                members.gaps.add((int) label);
            }
        }
    }

    /** Whether a set lists some member more than once. */
    boolean repeats(Entry entry, String name) {
        Members members = sets.peek(entry, name);
        return members != null && members.repeats;
    }

    /** The numbers in a set's ranges that stand for nothing. */
    int[] gaps(Entry entry, String name) {
        Members members = sets.peek(entry, name);
        return members == null || members.gaps.size() >= MOST_GAPS ? new int[0] : members.gaps.toArray();
    }
}

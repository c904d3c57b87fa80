package org.femadvisor.format.inp.draft;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntHashSet;
import java.util.Arrays;
import java.util.function.Supplier;
import org.femadvisor.format.inp.remarks.Flaw;
import org.jspecify.annotations.Nullable;

/** A set of nodes or of elements. */
public final class NamedSet {
    private static final int MOST_GAPS = 10_000;

    private final IntHashSet indices = new IntHashSet();
    private final IntHashSet gaps = new IntHashSet();
    private int[] sorted = {};
    private boolean repeats;

    /** The first number in the set that stands for nothing. That only matters once the set is used. */
    private @Nullable Flaw stray;

    /** The members in the deck's order, for a set that is not to be sorted. */
    private @Nullable IntArrayList listed;

    public void add(int index) {
        repeats |= !indices.add(index);
        if (listed != null) {
            listed.add(index);
        }
    }

    /** Notes a number in a range that stands for nothing. */
    public void addGap(int label) {
        if (gaps.size() < MOST_GAPS) {
            gaps.add(label);
        }
    }

    /** Notes a listed number that stands for nothing. Only the first is kept. */
    public void addStray(Supplier<Flaw> flaw) {
        if (stray == null) {
            stray = flaw.get();
        }
    }

    /** From now on, the set remembers the order in which members are added. */
    public void keepOrder() {
        if (listed == null) {
            listed = IntArrayList.from(members());
        }
    }

    /** By rising index. Callers must not change the result. */
    int[] members() {
        if (sorted.length != indices.size()) {
            sorted = indices.toArray();
            Arrays.sort(sorted);
        }
        return sorted;
    }

    @Nullable
    IntArrayList listed() {
        return listed;
    }

    @Nullable
    Flaw stray() {
        return stray;
    }

    boolean repeats() {
        return repeats;
    }

    void inheritRepeats(NamedSet part) {
        repeats |= part.repeats;
    }

    /** None if there are too many to list. */
    int[] gaps() {
        return gaps.size() >= MOST_GAPS ? new int[0] : gaps.toArray();
    }
}

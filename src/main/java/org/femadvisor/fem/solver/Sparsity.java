package org.femadvisor.fem.solver;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.femadvisor.fem.algebra.SparsePattern;
import org.femadvisor.fem.algebra.TooLarge;
import org.femadvisor.fem.assembly.Elements;
import org.femadvisor.fem.contact.ContactState;
import org.femadvisor.fem.space.Reduction;
import org.jspecify.annotations.Nullable;

/** The pattern that all matrices of a step share. It is made when it is first needed, and again when contacts outgrow it. */
public final class Sparsity {
    /** Contacts that are open by less than this share of a face get room too, since they may soon close. */
    private static final double NEAR = 0.2;

    private final Reduction reduction;
    private final Supplier<Stream<int[]>> couplings;
    private final boolean explicit;

    /** The freedoms of each contact that the pattern has room for. */
    private final Set<List<Integer>> contacts = new HashSet<>();

    private boolean ordered = true;
    private @Nullable SparsePattern pattern;

    /** An explicit step never factorises its stiffness, so the size of the factor does not matter to it. */
    Sparsity(Reduction reduction, Supplier<Stream<int[]>> couplings, boolean explicit) {
        this.reduction = reduction;
        this.couplings = couplings;
        this.explicit = explicit;
    }

    SparsePattern pattern() {
        if (pattern == null) {
            Stream<int[]> touching = contacts.stream()
                    .map(group -> group.stream().mapToInt(freedom -> freedom).toArray());
            pattern = reduction.pattern(Stream.concat(couplings.get(), touching), ordered);
            TooLarge.unless("the factorisation", ordered && !explicit ? pattern.factorisationBytes() : 0);
        }
        return pattern;
    }

    void makeRoomFor(ContactState state) {
        if (!state.groups(0).allMatch(contacts::contains)) {
            Set<List<Integer>> near = state.groups(NEAR).collect(Collectors.toSet());
            if (contacts.size() > 3 * near.size()) {
                contacts.clear();
            }
            contacts.addAll(near);
            pattern = null;
        }
    }

    /** Whether the matrices can be factorised. */
    public boolean ordered() {
        return ordered;
    }

    /** Says whether the matrices to come will be. */
    public void order(boolean forElimination) {
        ordered = forElimination;
        pattern = null;
    }

    /** The operations of one solve with a factor. */
    public double solveWork() {
        return 4.0 * pattern().factorEntries() * Elements.SLOWNESS;
    }
}

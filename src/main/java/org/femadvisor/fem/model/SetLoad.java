package org.femadvisor.fem.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.femadvisor.fem.mesh.Face;
import org.jspecify.annotations.Nullable;

/**
 * One load or support on all members of a set. A step holds them in this form, which keeps what the deck has said of
 * them together.
 *
 * @param parts what acts on each member, as it does on the first: one load, or a support in each of several directions
 */
public record SetLoad(Target target, List<Load> parts) {
    private static final Face ANY_FACE = new Face(0, 0);

    /** The first part. All have its kind, its place and its magnitude. */
    public Load load() {
        return parts.get(0);
    }

    /** The loads on one member after the other. A body load is on all its elements at once. */
    public Stream<Load> members() {
        if (target instanceof Target.Faces set && load() instanceof Load.FaceBound bound) {
            return set.faces().stream().map(bound::on);
        }
        if (target instanceof Target.Elements set && load() instanceof Load.MemberBound bound) {
            return Arrays.stream(set.elements()).mapToObj(bound::on);
        }
        if (target instanceof Target.Nodes set) {
            int count = parts.size();
            return IntStream.range(0, set.nodes().length * count)
                    .mapToObj(k -> ((Load.MemberBound) parts.get(k % count)).on(set.nodes()[k / count]));
        }
        return parts.stream();
    }

    /**
     * Gathers the loads that one line has put on several members and that are alike in all else. They keep the order of
     * their first members.
     *
     * @param names gives the name of the set that a line has named
     */
    public static List<SetLoad> gather(List<Load> loads, Function<Place, String> names) {
        Map<Load, List<Load>> alike = new HashMap<>();
        List<List<Load>> groups = new ArrayList<>();
        for (Load load : loads) {
            List<Load> fresh = new ArrayList<>(1);
            List<Load> known = load instanceof Load.OnBody ? null : alike.putIfAbsent(anywhere(load), fresh);
            if (known == null) {
                fresh.add(load);
                groups.add(fresh);
            } else {
                known.add(load);
            }
        }
        List<SetLoad> sets = new ArrayList<>();
        for (List<Load> group : groups) {
            Load first = group.get(0);
            Target target = target(group, names.apply(first.place()));
            int last = sets.size() - 1;
            if (last >= 0 && sets.get(last).isExtendedBy(target, first)) {
                sets.set(
                        last,
                        new SetLoad(
                                target,
                                Stream.concat(sets.get(last).parts.stream(), Stream.of(first))
                                        .toList()));
            } else {
                sets.add(new SetLoad(target, List.of(first)));
            }
        }
        return List.copyOf(sets);
    }

    /** Whether another support differs from this one only in its direction. */
    private boolean isExtendedBy(Target otherTarget, Load other) {
        return load() instanceof Load.Support own
                && other instanceof Load.Support support
                && own.place().equals(support.place())
                && own.frozen() == support.frozen()
                && own.magnitude().equals(support.magnitude())
                && Arrays.equals(((Target.Nodes) target).nodes(), ((Target.Nodes) otherTarget).nodes());
    }

    private static @Nullable Face faceOf(Load load) {
        return load instanceof Load.FaceBound bound ? bound.face() : null;
    }

    /** The same load on one fixed member, so that two are equal if only their members differ. */
    private static Load anywhere(Load load) {
        return faceOf(load) != null ? ((Load.FaceBound) load).on(ANY_FACE) : ((Load.MemberBound) load).on(0);
    }

    private static Target target(List<Load> group, String name) {
        Load first = group.get(0);
        if (first instanceof Load.OnBody body) {
            return new Target.Elements(name, body.elements());
        }
        if (faceOf(first) != null) {
            return new Target.Faces(
                    name,
                    group.stream()
                            .map(load -> Objects.requireNonNull(faceOf(load)))
                            .toList());
        }
        int[] members = group.stream()
                .mapToInt(load -> ((Load.MemberBound) load).member())
                .toArray();
        return ((Load.MemberBound) first).onNode()
                ? new Target.Nodes(name, members)
                : new Target.Elements(name, members);
    }
}

package org.femadvisor.fem.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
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
        List<Load> members = new ArrayList<>();
        forEachMember(members::add);
        return members.stream();
    }

    void forEachMember(Consumer<Load> action) {
        if (target instanceof Target.Faces set && load() instanceof Load.FaceBound bound) {
            for (Face face : set.faces()) {
                action.accept(bound.on(face));
            }
        } else if (target instanceof Target.Elements set && load() instanceof Load.MemberBound bound) {
            for (int element : set.elements()) {
                action.accept(bound.on(element));
            }
        } else if (target instanceof Target.Nodes set) {
            Load.MemberBound[] bounds = parts.toArray(new Load.MemberBound[0]);
            for (int node : set.nodes()) {
                for (Load.MemberBound bound : bounds) {
                    action.accept(bound.on(node));
                }
            }
        } else {
            parts.forEach(action);
        }
    }

    /**
     * Gathers the loads that one line has put on several members and that are alike in all else. They keep the order of
     * their first members.
     *
     * @param names gives the name of the set that a line has named
     */
    public static List<SetLoad> gather(List<Load> loads, Function<Place, String> names) {
        List<SetLoad> sets = new ArrayList<>();
        for (List<Load> group : groups(loads)) {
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

    /** Loads that differ only in their members. */
    private static final class Group {
        private final Load pattern;
        private final List<Load> loads = new ArrayList<>();

        /** The group of the load that has come after the latest one of this group. */
        private Group next = this;

        Group(Load pattern) {
            this.pattern = pattern;
        }
    }

    /** The loads of a line repeat one group, or a few in turn. So the next group can nearly always be guessed. */
    private static List<List<Load>> groups(List<Load> loads) {
        Map<Load, Group> byPattern = new HashMap<>();
        List<List<Load>> groups = new ArrayList<>();
        Group previous = null;
        for (Load load : loads) {
            if (load instanceof Load.OnBody) {
                groups.add(List.of(load));
                continue;
            }
            Load pattern = anywhere(load);
            Group group = previous != null && previous.next.pattern.equals(pattern)
                    ? previous.next
                    : byPattern.computeIfAbsent(pattern, Group::new);
            if (group.loads.isEmpty()) {
                groups.add(group.loads);
            }
            group.loads.add(load);
            if (previous != null) {
                previous.next = group;
            }
            previous = group;
        }
        return groups;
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

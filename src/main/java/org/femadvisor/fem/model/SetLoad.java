package org.femadvisor.fem.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.femadvisor.fem.mesh.Face;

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
        for (Group group : groups(loads)) {
            Load first = group.first;
            Target target = group.target(names.apply(first.place()));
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
        private final Load first;
        private final Load pattern;
        private final IntStream.Builder members = IntStream.builder();
        private final List<Face> faces = new ArrayList<>(0);

        /** The group of the load that has come after the latest one of this group. */
        private Group next = this;

        Group(Load first, Load pattern) {
            this.first = first;
            this.pattern = pattern;
        }

        Target target(String name) {
            if (first instanceof Load.OnBody body) {
                return new Target.Elements(name, body.elements());
            }
            if (!faces.isEmpty()) {
                return new Target.Faces(name, List.copyOf(faces));
            }
            int[] indices = members.build().toArray();
            return ((Load.MemberBound) first).onNode()
                    ? new Target.Nodes(name, indices)
                    : new Target.Elements(name, indices);
        }
    }

    /** The loads of a line repeat one group, or a few in turn. So the next group can nearly always be guessed. */
    private static List<Group> groups(List<Load> loads) {
        Map<Load, Group> byPattern = new HashMap<>();
        List<Group> groups = new ArrayList<>();
        Group previous = null;
        for (Load load : loads) {
            if (load instanceof Load.OnBody) {
                groups.add(new Group(load, load));
                continue;
            }
            Face face = load instanceof Load.FaceBound bound ? bound.face() : null;
            // The same load on one fixed member, so that two are equal if only their members differ.
            Load pattern = face != null ? ((Load.FaceBound) load).on(ANY_FACE) : ((Load.MemberBound) load).on(0);
            Group group =
                    previous != null && previous.next.pattern.equals(pattern) ? previous.next : byPattern.get(pattern);
            if (group == null) {
                group = new Group(load, pattern);
                byPattern.put(pattern, group);
                groups.add(group);
            }
            if (face != null) {
                group.faces.add(face);
            } else {
                group.members.add(((Load.MemberBound) load).member());
            }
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
}

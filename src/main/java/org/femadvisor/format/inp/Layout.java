package org.femadvisor.format.inp;

import java.util.List;
import org.femadvisor.fem.algebra.Vec3;

/** For those who edit a deck: its cards in their scopes, and what the names in them stand for. */
public final class Layout {
    private final List<Entry> entries;
    private final Definitions defined;

    Layout(List<Entry> entries, Definitions defined) {
        this.entries = entries;
        this.defined = defined;
    }

    /** A card as one instance, or the model, sees it. A part's card occurs once for each instance. */
    public final class Use {
        private final Entry entry;

        private Use(Entry entry) {
            this.entry = entry;
        }

        public Card card() {
            return entry.card();
        }

        /** Empty, or the instance's name with a full stop. */
        public String prefix() {
            return entry.scope().prefix();
        }

        public String value(String parameter) {
            return entry.value(parameter);
        }

        /** The nodes that a number or set name stands for here. */
        public int[] nodes(String name) {
            return defined.nodes.resolve(entry, entry.place(), Card.canonical(name));
        }

        public int[] elements(String name) {
            return defined.elements.resolve(entry, entry.place(), Card.canonical(name));
        }

        /** A point of the model in the coordinates of this card. */
        public Vec3 local(Vec3 point) {
            Scope scope = entry.scope();
            return point.minus(scope.pivot())
                    .rotated(scope.rotation().times(-1))
                    .plus(scope.pivot())
                    .minus(scope.shift());
        }
    }

    /** The uses of some canonical keywords, in deck order. */
    public List<Use> uses(String... keywords) {
        return entries.stream()
                .filter(entry -> List.of(keywords).contains(entry.id()))
                .map(Use::new)
                .toList();
    }
}

package org.femadvisor.format.inp.remarks;

import org.femadvisor.fem.model.Place;
import org.femadvisor.format.Span;
import org.jspecify.annotations.Nullable;

/**
 * Something in a deck that cannot be taken as written.
 *
 * @param loses what the model lacks because of it
 * @param subject what was being read, such as "node set" or "*ELASTIC"
 * @param expected what should stand there, or the nearest real word; may be empty
 * @param count how many like it the same card has
 * @param span the field or parameter at fault, which may lie on a continuation line; null if the whole line or card is
 */
public record Flaw(
        Kind kind,
        Place place,
        Role loses,
        String subject,
        String found,
        String expected,
        int count,
        @Nullable Span span) {
    /** The ways to be flawed. */
    public enum Kind {
        UNKNOWN_KEYWORD,
        UNKNOWN_PARAMETER,
        UNKNOWN_VALUE,
        UNDEFINED,
        /** A name that exists, but as another kind of thing, which {@code expected} names. */
        MISTAKEN,
        MALFORMED,
        MISPLACED,
        REDEFINED,
        /** Something that only the other dialect has. */
        FOREIGN,
        LONG_NUMBER,
        /** Two fields that would make one number if their comma were a point; {@code expected} says how they are read. */
        SPLIT_NUMBER,
        /** A way of saving or laying out a file that solvers may not accept. */
        FILE_FORM
    }

    public Flaw(Kind kind, Place place, Role loses, String subject, String found, String expected) {
        this(kind, place, loses, subject, found, expected, 1, null);
    }

    /** The same flaw, narrowed to some columns. */
    public Flaw at(@Nullable Span columns) {
        return new Flaw(kind, place, loses, subject, found, expected, count, columns);
    }

    /** This flaw, counting one more like it. */
    Flaw and(Flaw next) {
        return new Flaw(
                kind, place, loses.affectsAnswer() ? loses : next.loses, subject, found, expected, count + 1, span);
    }
}

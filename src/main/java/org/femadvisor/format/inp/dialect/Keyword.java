package org.femadvisor.format.inp.dialect;

import java.util.Map;
import java.util.Set;
import org.femadvisor.format.inp.remarks.Role;
import org.femadvisor.format.inp.syntax.Card;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a keyword.
 *
 * @param parameters by canonical name; null if they are not listed
 */
public record Keyword(
        String name,
        Role role,
        Set<Dialect> dialects,
        @Nullable Map<String, Parameter> parameters) {
    /** A parameter and the dialects that have it. */
    public record Parameter(String name, Set<Dialect> dialects) {
        /** Whether it only spells out a default of *AMPLITUDE, which both solvers accept. */
        public boolean statesDefault(String value) {
            return Set.of("DEFINITION=TABULAR", "VALUE=RELATIVE").contains(name + "=" + Card.canonical(value));
        }
    }
}

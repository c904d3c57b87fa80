package org.femadvisor.advisor.fact;

/**
 * Reference data: what a solver message means.
 *
 * @param cause the ids of the diagnoses that can account for it, between blanks
 */
public record MessageKind(String pattern, boolean harmless, String meaning, String advice, String cause)
        implements Fact {
    public boolean comesFrom(String id) {
        return (" " + cause + " ").contains(" " + id + " ");
    }
}

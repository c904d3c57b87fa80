package org.femadvisor.advisor.fact;

/**
 * Conclusion: a value that a rule puts forward for one of the solver's choices.
 *
 * @param number for choices that are numbers; NaN for the others
 * @param rank the highest wins; among lengths of equal rank, the shortest
 * @param by rule, deck, default or user
 */
public record Proposal(String choice, String value, double number, int rank, String by, String reason) implements Fact {
    public static Proposal of(String choice, String value, int rank, String reason) {
        return new Proposal(choice, value, Double.NaN, rank, rank == 0 ? "default" : "rule", reason);
    }
    /** An upper bound on the next length of path. */
    public static Proposal arc(double length, String reason) {
        return length("arc", length, "rule", reason);
    }

    /** An upper bound on the next increment, as a share of the step, that outranks lengths of path. */
    public static Proposal span(double share, int rank, String reason) {
        return new Proposal("size", Words.digits(share, 4), share, rank, "rule", reason);
    }

    public static Proposal length(String choice, double length, String by, String reason) {
        return new Proposal(choice, Words.digits(length, 4), length, 1, by, reason);
    }
}

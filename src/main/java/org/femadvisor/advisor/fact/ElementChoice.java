package org.femadvisor.advisor.fact;

/** Conclusion: the element type to use, and the one that came second with its worst fault. */
public record ElementChoice(String subject, String best, String runnerUp, String objection) implements Fact {
    public String advice() {
        return "use " + best + (runnerUp.isEmpty() ? "" : "; " + runnerUp + " came second, because " + objection);
    }
}

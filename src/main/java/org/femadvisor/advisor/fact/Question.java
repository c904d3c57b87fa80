package org.femadvisor.advisor.fact;

import java.util.List;

/**
 * Conclusion: a question whose answer can still change the advice.
 *
 * @param choices the options between blanks; the first is taken if the user does not know
 */
public record Question(int order, String id, String text, String choices, String why) implements Fact {
    public List<String> options() {
        return List.of(choices.split(" ", -1));
    }
}

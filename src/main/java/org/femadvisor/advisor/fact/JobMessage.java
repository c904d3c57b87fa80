package org.femadvisor.advisor.fact;

import java.util.regex.Pattern;
import org.femadvisor.fem.model.Place;

/**
 * A message in a job's logs, with all that differ from it only in their numbers.
 *
 * @param level error, warning or note
 */
public record JobMessage(Place place, String level, String text, int count) implements Fact {
    /** Whether a regular expression is found in it, in any case. */
    public boolean says(String pattern) {
        return Pattern.compile(pattern, Pattern.CASE_INSENSITIVE).matcher(text).find();
    }

    public String quoted() {
        return "\"" + (text.length() > 130 ? text.substring(0, 130) + "..." : text) + "\""
                + (count > 1 ? " (" + count + " times)" : "");
    }
}

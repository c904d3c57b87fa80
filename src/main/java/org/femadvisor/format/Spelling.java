package org.femadvisor.format;

import java.util.Collection;
import java.util.TreeSet;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;

/** Finds the word that a misspelt one was meant to be. */
public final class Spelling {
    private Spelling() {}

    /** The nearest candidate within one slip for every four letters, or the empty string. */
    public static String nearest(String word, Collection<String> candidates) {
        String best = "";
        int fewest = Math.min(4, Math.max(1, (word.length() + 1) / 4)) + 1;
        DamerauLevenshteinDistance distance = new DamerauLevenshteinDistance();
        for (String candidate : new TreeSet<>(candidates)) {
            if (Math.abs(candidate.length() - word.length()) < fewest && word.length() < 200) {
                int slips = distance.apply(word, candidate);
                if (slips < fewest && slips < word.length()) {
                    fewest = slips;
                    best = candidate;
                }
            }
        }
        return best;
    }
}

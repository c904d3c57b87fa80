package org.femadvisor.format.inp.syntax;

/** The little that must be known of keywords to tell where a card's parts begin and end. All names are canonical. */
public interface Grammar {
    /** Whether the lines under a keyword are free text instead of fields. */
    boolean takesFreeText(String keyword);

    /** Whether a keyword has a parameter. If it has INPUT, its data lines may come from another file. */
    boolean hasParameter(String keyword, String parameter);
}

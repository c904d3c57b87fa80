package org.femadvisor.format;

import org.femadvisor.fem.model.Place;

/**
 * A range of columns in one line. Columns are counted from 1 in UTF-16 code units, as SARIF and editors count them. A tab
 * is one column, and a byte order mark is none.
 *
 * @param endColumn the column after the last character
 */
public record Span(Place place, int startColumn, int endColumn) {}

package org.femadvisor.format.inp.syntax;

import org.jspecify.annotations.Nullable;

/**
 * A parameter of a keyword line, as it is written.
 *
 * @param value null if there is no equals sign
 */
public record Parameter(Field name, @Nullable Field value) {}

package org.femadvisor.format.inp.syntax;

import org.femadvisor.format.Span;

/** The text between two commas, or a part of it, without the blanks around it. */
public record Field(String text, Span span) {}

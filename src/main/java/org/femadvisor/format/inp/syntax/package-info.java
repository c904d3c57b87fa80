/**
 * A deck as it is written: files, lines, cards, parameters and fields. Nothing is lost, and each piece can tell its file,
 * line and columns. The columns are computed on demand. What a keyword means is not known here.
 */
package org.femadvisor.format.inp.syntax;

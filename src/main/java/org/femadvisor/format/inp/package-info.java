/**
 * Abaqus and CalculiX input decks: their lossless syntax, and their translation into a model. A mistake becomes a
 * {@link org.femadvisor.format.inp.Flaw} and reading goes on.
 */
package org.femadvisor.format.inp;

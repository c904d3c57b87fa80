/**
 * Abaqus and CalculiX input decks. {@link org.femadvisor.format.inp.DeckParser} gives a deck's cards, and
 * {@link org.femadvisor.format.inp.Reading} its model. A mistake becomes a flaw, and reading goes on.
 */
package org.femadvisor.format.inp;

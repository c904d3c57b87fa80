/** Cards that organise a deck or that add nothing to its model. */
package org.femadvisor.format.inp.cards.deck;

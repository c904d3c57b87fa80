/** Coordinate systems, functions of time, and physical constants. */
package org.femadvisor.format.inp.cards.definition;

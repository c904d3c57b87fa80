/** Supports, loads, heat flows and initial conditions. */
package org.femadvisor.format.inp.cards.load;

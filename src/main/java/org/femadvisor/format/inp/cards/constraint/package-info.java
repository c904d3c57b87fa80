/** Ties, equations, rigid bodies and couplings. */
package org.femadvisor.format.inp.cards.constraint;

/** Contact pairs, and the surface interactions by which they press and rub. */
package org.femadvisor.format.inp.cards.contact;

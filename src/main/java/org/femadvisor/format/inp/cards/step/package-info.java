/** Steps and their procedures. */
package org.femadvisor.format.inp.cards.step;

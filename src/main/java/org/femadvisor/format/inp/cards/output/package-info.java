/** Requests for printed tables and result files. */
package org.femadvisor.format.inp.cards.output;

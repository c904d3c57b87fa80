/** The model under construction, and what a reader of a card must provide in order to add to it. */
package org.femadvisor.format.inp.draft;

/** Edits to a deck that carry out the remedies which rules name. They change as few lines as they can. */
package org.femadvisor.advisor.repair;

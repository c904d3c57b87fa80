/** Checks many decks at once, so that a failure on one costs only its own report. */
package org.femadvisor.advisor.batch;

/** The way that every job takes: from a deck to its model, to facts, to findings and to a report. */
package org.femadvisor.advisor.examination;

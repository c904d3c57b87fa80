/** Measures a deck and its model, and states the results as facts. It judges nothing. */
package org.femadvisor.advisor.inspection;

/**
 * Measures a deck and its model, and states the results as facts. It judges nothing: where a measurement counts or
 * selects by a threshold, that comes from the limits, and the constants here are numerical tolerances or bounds on work.
 */
package org.femadvisor.advisor.inspection;

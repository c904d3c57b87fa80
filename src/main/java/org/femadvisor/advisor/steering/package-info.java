/** Solver events to the rules and their choices back, with the journal that records both. */
package org.femadvisor.advisor.steering;

/** The released protocol between the solver and whatever steers it: events, plans and decisions. */
package org.femadvisor.fem.analysis;

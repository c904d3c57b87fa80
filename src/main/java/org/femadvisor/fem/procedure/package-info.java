/** One procedure for each kind of step, and the analysis that takes a model through its steps. */
package org.femadvisor.fem.procedure;

/** The procedures that take a model through its steps. */
package org.femadvisor.fem.analysis;

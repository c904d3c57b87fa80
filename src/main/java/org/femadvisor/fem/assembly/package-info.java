/** From elements, loads and constraints to global vectors and matrices on the independent freedoms. */
package org.femadvisor.fem.assembly;

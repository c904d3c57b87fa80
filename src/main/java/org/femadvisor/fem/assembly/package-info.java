/** The global sums of forces and stiffness, and what contributes to them: elements, loads, films and inertia. */
package org.femadvisor.fem.assembly;

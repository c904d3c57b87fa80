/** Elements as pure functions from displacements and committed state to forces, tangent and trial state. */
package org.femadvisor.fem.element;

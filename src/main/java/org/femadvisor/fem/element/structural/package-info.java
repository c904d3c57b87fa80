/** Beams and shells with finite rotations. */
package org.femadvisor.fem.element.structural;

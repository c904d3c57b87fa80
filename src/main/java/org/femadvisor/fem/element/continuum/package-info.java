/** Solid, plane and axisymmetric elements, and bars. */
package org.femadvisor.fem.element.continuum;

/** Cells with their edges, faces and geometry. A mesh knows nothing of materials, loads or unknowns. */
package org.femadvisor.fem.mesh;

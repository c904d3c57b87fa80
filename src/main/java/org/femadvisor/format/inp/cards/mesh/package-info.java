/** Nodes, elements, sets and surfaces. */
package org.femadvisor.format.inp.cards.mesh;

/** What all elements share. An element is a pure function from a state to its forces, tangent and trial state. */
package org.femadvisor.fem.element;

/** Sparse factorisation, its ordering, and the small vector algebra that the rest of the core shares. */
package org.femadvisor.fem.algebra;

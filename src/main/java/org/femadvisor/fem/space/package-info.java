/**
 * The discretisation of a model: its fields, their bases and quadrature, the numbering of the freedoms, and the
 * constraints that reduce them to unknowns.
 */
package org.femadvisor.fem.space;

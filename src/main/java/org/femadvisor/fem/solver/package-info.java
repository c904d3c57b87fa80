/**
 * How equations are solved: the increment loop with its integrators, the iteration methods, the convergence test, the
 * path constraints and the linear solvers.
 */
package org.femadvisor.fem.solver;

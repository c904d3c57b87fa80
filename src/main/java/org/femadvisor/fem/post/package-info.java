/** What is computed from a solution: results at points and nodes, recovered stresses and error estimates. */
package org.femadvisor.fem.post;

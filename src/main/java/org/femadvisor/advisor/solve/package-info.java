/** Solves an examined deck on our core: steers it, turns its results into facts and files, and has them probed. */
package org.femadvisor.advisor.solve;

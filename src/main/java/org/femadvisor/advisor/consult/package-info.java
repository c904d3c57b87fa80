/** The interview that recommends how to set up an analysis. */
package org.femadvisor.advisor.consult;

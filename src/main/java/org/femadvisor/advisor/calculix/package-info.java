/** Solves a deck with the installed CalculiX. */
package org.femadvisor.advisor.calculix;

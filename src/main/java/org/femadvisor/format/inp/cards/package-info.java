/** The table from keyword to reader. The readers are in the packages below, by topic. */
package org.femadvisor.format.inp.cards;

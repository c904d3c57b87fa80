/** Explains why a rule gave no finding on a deck. */
package org.femadvisor.advisor.whynot;

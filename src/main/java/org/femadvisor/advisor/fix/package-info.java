/** Repairs a deck remedy by remedy, and diagnoses it again after each. */
package org.femadvisor.advisor.fix;

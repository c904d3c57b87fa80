/** What there is to say about a deck: its flaws, and the input that was not read or has no effect. */
package org.femadvisor.format.inp.remarks;

/** The journal of a run: its entries, the one class that writes them and the one that reads them. */
package org.femadvisor.advisor.journal;

/** Reviews a job that has run: one of ours from its journal, or another solver's from its logs. */
package org.femadvisor.advisor.audit;

/** A run with its output folder, on our core or with CalculiX. */
package org.femadvisor.advisor.run;

/** Result files: CalculiX's printed tables and field file, and ParaView's. */
package org.femadvisor.format.result;

/** The logs of CalculiX and Abaqus. */
package org.femadvisor.format.log;

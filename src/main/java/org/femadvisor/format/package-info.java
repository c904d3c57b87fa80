/** Files: what all readers and writers share. */
package org.femadvisor.format;

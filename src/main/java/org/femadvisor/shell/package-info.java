/** The command line and the interactive shell: they parse, call the advisor and print. */
package org.femadvisor.shell;

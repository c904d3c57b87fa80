/** Generated models, and their time and memory beside CalculiX. */
package org.femadvisor.benchmark;

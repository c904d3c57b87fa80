/** Numerical experiments that rules ask for. Their results become facts. */
package org.femadvisor.advisor.probe;

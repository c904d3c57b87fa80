/**
 * The public API: {@link org.femadvisor.advisor.Advisor}, its options and its reports. The advisor stands above all
 * subpackages. The options and reports are plain values, which the subpackages take and return.
 */
package org.femadvisor.advisor;

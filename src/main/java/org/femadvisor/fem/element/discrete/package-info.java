/** Springs, dashpots and point masses. */
package org.femadvisor.fem.element.discrete;

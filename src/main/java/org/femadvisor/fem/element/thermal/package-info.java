/** Elements as conductors of heat. */
package org.femadvisor.fem.element.thermal;

/** The constitutive laws, and what adapts any of them to finite strain, plane stress and material axes. */
package org.femadvisor.fem.material.law;

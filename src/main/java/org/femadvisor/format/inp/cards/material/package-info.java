/** *MATERIAL and its options. */
package org.femadvisor.format.inp.cards.material;

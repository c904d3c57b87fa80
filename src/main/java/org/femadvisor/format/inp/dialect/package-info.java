/** The two dialects: their keywords, parameters and element types, and the signs by which a deck shows its own. */
package org.femadvisor.format.inp.dialect;

/** Beams and shells turned into solids in CalculiX's manner, so that an experiment can show what that solver will answer. */
@NullMarked
package org.femadvisor.fem.expansion;

import org.jspecify.annotations.NullMarked;

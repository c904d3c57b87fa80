/** What elements are made of: sections, springs, dashpots and point masses. */
package org.femadvisor.format.inp.cards.section;

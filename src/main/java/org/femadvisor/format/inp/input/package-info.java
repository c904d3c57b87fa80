/**
 * A card as a reader sees it. Each parameter and field that is asked for is recorded, and whatever is left when the card
 * is closed counts as unread. So a forgotten field stops a solve instead of changing its answer.
 */
package org.femadvisor.format.inp.input;

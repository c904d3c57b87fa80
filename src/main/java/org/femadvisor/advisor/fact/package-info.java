/**
 * The vocabulary that rules speak. Java inserts measurements and reference data; rules insert conclusions. Kinds and
 * roles are lower-case strings, so that a rule reads like a sentence. A number that was not measured is NaN, which
 * Drools ranks above every other number.
 */
package org.femadvisor.advisor.fact;

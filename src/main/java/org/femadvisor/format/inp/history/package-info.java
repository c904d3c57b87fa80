/**
 * How supports and loads pass from step to step in each dialect, and where a sequence of steps makes CalculiX stop or
 * give a wrong answer.
 */
package org.femadvisor.format.inp.history;

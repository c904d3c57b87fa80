/** The controllers of a solve: the rules, the replay of a journal, and the recorder that stands before either. */
package org.femadvisor.advisor.steering;

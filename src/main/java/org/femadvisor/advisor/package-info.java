/** The front door: {@link org.femadvisor.advisor.Advisor} checks and runs decks, and returns reports. */
package org.femadvisor.advisor;

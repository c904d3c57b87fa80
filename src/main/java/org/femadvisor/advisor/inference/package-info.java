/** The Drools sessions, the record of their reasoning, and the knowledge base's tables and articles. */
package org.femadvisor.advisor.inference;

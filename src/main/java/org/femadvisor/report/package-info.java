/** Reports for people and for pipelines. */
package org.femadvisor.report;

/** The picture of a model and its results, as the HTML page draws it. */
package org.femadvisor.advisor.scene;

/** What is to be solved: mesh, materials, constraints and steps, free of any file format's syntax. */
package org.femadvisor.fem.model;

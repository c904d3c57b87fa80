/** The problem to be solved: materials, sections, constraints and steps on a mesh, free of any file format's syntax. */
package org.femadvisor.fem.model;

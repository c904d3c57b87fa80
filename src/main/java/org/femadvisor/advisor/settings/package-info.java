/** What a user overrules: a project's settings file, and the waiver comments in a deck. */
package org.femadvisor.advisor.settings;

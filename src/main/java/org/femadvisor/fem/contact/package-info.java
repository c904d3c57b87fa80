/** Contact between surfaces: which parts face each other, and how they press and rub. */
package org.femadvisor.fem.contact;

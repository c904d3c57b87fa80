/**
 * What a constitutive law is: a pure function from strain and committed state to stress, tangent and trial state.
 *
 * <p>Tensors are vectors in the order 11, 22, 33, 12, 13, 23, and strains carry engineering shears. Under large
 * displacements the pair is Green strain and second Piola-Kirchhoff stress.
 */
package org.femadvisor.fem.material;

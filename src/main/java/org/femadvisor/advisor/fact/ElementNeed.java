package org.femadvisor.advisor.fact;

/**
 * Conclusion: what an element must cope with in some region or planned model.
 *
 * @param quadratic whether the mesh has midside nodes already
 */
public record ElementNeed(
        String subject,
        String dialect,
        String family,
        String cell,
        boolean quadratic,
        boolean bent,
        boolean incompressible,
        boolean distorted,
        boolean contact,
        boolean singleRow)
        implements Fact {}

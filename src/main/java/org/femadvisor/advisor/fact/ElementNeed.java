package org.femadvisor.advisor.fact;

/**
 * Conclusion: what an element must cope with in some region or planned model.
 *
 * @param cell the shape that the mesh has, without midside nodes; empty if a new mesh may have any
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
        implements Fact {
    /** An element for a given mesh, with no demands yet. */
    public static ElementNeed of(String subject, String dialect, String family, String cell, boolean quadratic) {
        return new ElementNeed(subject, dialect, family, cell, quadratic, false, false, false, false, false);
    }

    /** An element for a region's kind of mesh, with no demands yet. */
    public static ElementNeed ofMesh(Region region, String dialect) {
        return of(region.kindOfMesh(), dialect, region.family(), region.cell(), region.quadratic());
    }

    /** An element of any shape and order, with no demands yet. */
    public static ElementNeed ofNewMesh(String subject, String dialect, String family) {
        return of(subject, dialect, family, "", false);
    }

    public ElementNeed inBending(boolean demanded) {
        return new ElementNeed(
                subject, dialect, family, cell, quadratic, demanded, incompressible, distorted, contact, singleRow);
    }

    public ElementNeed atConstantVolume(boolean demanded) {
        return new ElementNeed(
                subject, dialect, family, cell, quadratic, bent, demanded, distorted, contact, singleRow);
    }

    public ElementNeed withDistortion(boolean demanded) {
        return new ElementNeed(
                subject, dialect, family, cell, quadratic, bent, incompressible, demanded, contact, singleRow);
    }

    public ElementNeed inContact(boolean demanded) {
        return new ElementNeed(
                subject, dialect, family, cell, quadratic, bent, incompressible, distorted, demanded, singleRow);
    }

    public ElementNeed inSingleRow(boolean demanded) {
        return new ElementNeed(
                subject, dialect, family, cell, quadratic, bent, incompressible, distorted, contact, demanded);
    }

    /** Whether a type has the mesh's cell, and a use for all its nodes. */
    public boolean fitsMesh(String typeCell, boolean typeQuadratic) {
        return cell.isEmpty() || (cell.equals(typeCell) && (typeQuadratic || !quadratic));
    }

    /** Whether midside nodes would have to be added to the mesh for a type. */
    public boolean lacksNodesFor(ElementOption option) {
        return !cell.isEmpty() && option.quadratic() && !quadratic;
    }

    /** The same needs with the demands added to the subject, so that each set of needs has a subject of its own. */
    public ElementNeed namedByContent() {
        String description = subject
                + (bent ? ", bent" : "")
                + (incompressible ? ", incompressible" : "")
                + (distorted ? ", distorted" : "")
                + (contact ? ", in contact" : "")
                + (singleRow ? ", in a single row" : "");
        return new ElementNeed(
                description, dialect, family, cell, quadratic, bent, incompressible, distorted, contact, singleRow);
    }
}

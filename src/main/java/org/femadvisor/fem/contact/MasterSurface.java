package org.femadvisor.fem.contact;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.mesh.Face;
import org.femadvisor.fem.mesh.FaceSearch;
import org.femadvisor.fem.model.Model;

/** The faces of a master surface where they are now, ready to be searched. */
record MasterSurface(Map<Face, ContactFace> sides, FaceSearch search) {
    /** Faces whose normals are less opposed than this cosine do not meet. */
    private static final double FACING = -0.3;

    /** A slave face meets what lies within this multiple of the nearest master's distance, plus the second of its own radius. */
    private static final double DISTANCES = 1.2;

    private static final double RADII = 1.5;

    static MasterSurface of(Model model, List<Face> faces, IntFunction<Vec3> position) {
        Map<Face, ContactFace> sides = new HashMap<>();
        faces.forEach(face -> sides.put(face, ContactFace.of(model, face, position)));
        return new MasterSurface(sides, new FaceSearch(model.mesh(), faces, position));
    }

    ContactFace side(Face face) {
        return Objects.requireNonNull(sides.get(face));
    }

    /** The faces that may cover part of a slave face, seen along its normal. */
    List<ContactFace> opposite(ContactFace slave) {
        FaceSearch.Filter facing = new FaceSearch.Filter(
                slave.outward(), FACING, face -> !side(face).adjoins(slave));
        List<FaceSearch.Candidate> inLine = search.alongLine(slave.centre(), slave.radius(), facing);
        double margin = RADII * slave.radius();
        double farthest = inLine.stream()
                .mapToDouble(FaceSearch.Candidate::distance)
                .max()
                .orElse(0);
        // Only a face within this reach can put any of them out of range.
        double reach = (farthest - margin) / DISTANCES;
        double range = search.nearest(slave.centre(), reach, facing)
                .map(hit -> DISTANCES * hit.distance() + margin)
                .orElse(Double.POSITIVE_INFINITY);
        return inLine.stream()
                .filter(candidate -> candidate.distance() <= range)
                .map(candidate -> side(candidate.face()))
                .toList();
    }
}

package org.femadvisor.format.inp.input;

import org.femadvisor.fem.mesh.ElementType;
import org.femadvisor.fem.mesh.Face;
import org.femadvisor.format.FortranNumbers;
import org.jspecify.annotations.Nullable;

/** Tells which side of an element a label means. The result is null if the element has no such side. */
public final class Sides {
    private Sides() {}

    /**
     * {@code side} is what follows the letter of a label such as S2 or FPOS. A shell's sides are numbered as those of
     * the brick into which CalculiX expands it: the bottom, the top, and then the edges.
     */
    public static @Nullable Face named(int element, ElementType type, String side) {
        if (!type.sheet()) {
            return numbered(element, type, FortranNumbers.whole(side));
        }
        return switch (side) {
            case "1", "NEG" -> new Face(element, Face.BOTTOM);
            case "2", "POS" -> new Face(element, Face.TOP);
            default -> numbered(element, type, FortranNumbers.whole(side) - 2);
        };
    }

    /** A face of a solid or an edge of any other element, counted from 1. */
    public static @Nullable Face numbered(int element, ElementType type, int number) {
        return number >= 1 && number <= type.shape().faceCount() ? new Face(element, number - 1) : null;
    }
}

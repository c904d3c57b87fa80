package org.femadvisor.format.inp.cards.material;

import java.util.List;

/** The TYPE of a property that is a symmetric tensor of second order. */
final class TensorType {
    static final List<String> NAMES = List.of("ISOTROPIC", "ORTHOTROPIC", "ANISOTROPIC");

    private TensorType() {}

    /** How many components a type has; {@code otherwise} for one that was not understood. */
    static int components(String type, int otherwise) {
        return switch (type) {
            case "ISOTROPIC" -> 1;
            case "ORTHOTROPIC" -> 3;
            case "ANISOTROPIC" -> 6;
            default -> otherwise;
        };
    }
}

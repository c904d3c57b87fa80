package org.femadvisor.fem.model;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a set of elements is made of.
 *
 * @param measure the thickness of a plane element or shell, the area of a truss or beam, or a point mass
 */
public record Section(
        Place place,
        String set,
        @Nullable Material material,
        @Nullable Frame orientation,
        double measure,
        @Nullable SpringLaw spring,
        @Nullable CrossSection across) {
    /** Its material, or those of all its layers. */
    public Stream<Material> materials() {
        return across instanceof CrossSection.Layup layup
                ? layup.layers().stream().map(CrossSection.Layer::material)
                : Stream.ofNullable(material);
    }

    public boolean nonlinear() {
        return (spring != null && spring.nonlinear()) || materials().anyMatch(Material::nonlinear);
    }

    /**
     * A spring's stiffness over temperature or, if nonlinear, its force over its elongation. A dashpot's constant likewise.
     *
     * @param directions the freedom at each node, for springs that do not act along their own line
     */
    public record SpringLaw(int[] directions, boolean nonlinear, Table table) {}
}

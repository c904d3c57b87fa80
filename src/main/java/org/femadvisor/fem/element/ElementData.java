package org.femadvisor.fem.element;

import org.femadvisor.fem.space.Space;
import org.femadvisor.fem.model.Section;
import java.util.Objects;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.material.MaterialModel;
import org.femadvisor.fem.model.Material;
import java.util.function.Function;
import org.femadvisor.fem.mesh.ElementType;
import org.femadvisor.fem.space.Cell;
/**
 * What an element is made from.
 *
 * @param materials gives each of its materials ready for computing
 */
public record ElementData(Space space, int element, Function<Material, MaterialModel> materials) {
    public Model model() {
        return space.model();
    }

    public ElementType type() {
        return space.type(element);
    }

    public Cell cell() {
        return space.cell(element);
    }

    public int[] freedoms() {
        return space.freedoms(element);
    }

    public Section section() {
        return Objects.requireNonNull(model().section(element));
    }

    /** Its one material, or that of its first layer. */
    public MaterialModel material() {
        return materials.apply(Objects.requireNonNull(section().material()));
    }
}

package org.femadvisor.fem.element;

import java.util.Objects;
import java.util.function.Function;
import org.femadvisor.fem.material.law.MaterialModel;
import org.femadvisor.fem.mesh.ElementType;
import org.femadvisor.fem.model.Material;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.model.Section;
import org.femadvisor.fem.space.Cell;
import org.femadvisor.fem.space.Space;

/** What an element is made from. */
public final class ElementData {
    private final Space space;
    private final int element;
    private final ElementType type;
    private final Section section;
    private final Cell cell;
    private final Function<Material, MaterialModel> materials;

    /** {@code materials} gives each material of its section ready for computing. */
    public ElementData(Space space, int element, Function<Material, MaterialModel> materials) {
        this.space = space;
        this.element = element;
        this.materials = materials;
        type = space.type(element);
        section = Objects.requireNonNull(space.model().section(element));
        cell = space.cell(element);
    }

    public Space space() {
        return space;
    }

    public Model model() {
        return space.model();
    }

    public int element() {
        return element;
    }

    public ElementType type() {
        return type;
    }

    public Section section() {
        return section;
    }

    public Cell cell() {
        return cell;
    }

    public int[] freedoms() {
        return space.freedoms(element);
    }

    public MaterialModel material(Material stated) {
        return materials.apply(stated);
    }

    /** Its one material, or that of its first layer. */
    public MaterialModel material() {
        return material(Objects.requireNonNull(section.material()));
    }
}

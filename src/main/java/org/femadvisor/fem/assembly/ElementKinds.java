package org.femadvisor.fem.assembly;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import org.femadvisor.fem.element.Element;
import org.femadvisor.fem.element.ElementData;
import org.femadvisor.fem.element.continuum.Continuum;
import org.femadvisor.fem.element.continuum.IncompatibleModeElement;
import org.femadvisor.fem.element.continuum.OnePointElement;
import org.femadvisor.fem.element.continuum.Truss;
import org.femadvisor.fem.element.discrete.Spring;
import org.femadvisor.fem.element.structural.Structural;
import org.femadvisor.fem.mesh.ElementType;
import org.femadvisor.fem.mesh.Family;
import org.jspecify.annotations.Nullable;

/** The table of the elements that have stiffness. */
public final class ElementKinds {
    private record Kind(Predicate<ElementType> serves, Function<ElementData, Element> make) {}

    /** The first row that serves a type makes its elements. */
    private static final List<Kind> TABLE = List.of(
            new Kind(type -> type.family().spring(), Spring::new),
            new Kind(type -> type.family().structural(), Structural::new),
            new Kind(type -> type.family().truss(), Truss::new),
            new Kind(OnePointElement::serves, OnePointElement::new),
            new Kind(IncompatibleModeElement::serves, IncompatibleModeElement::new),
            new Kind(type -> type.family().continuum(), Continuum::new));

    private ElementKinds() {}

    private static @Nullable Kind find(ElementType type) {
        for (Kind kind : TABLE) {
            if (kind.serves().test(type)) {
                return kind;
            }
        }
        return null;
    }

    static boolean hasStiffness(ElementType type) {
        return find(type) != null;
    }

    static Element make(ElementData data) {
        return Objects.requireNonNull(find(data.type())).make().apply(data);
    }

    /** Whether the core can compute with elements of this type. */
    public static boolean supports(ElementType type) {
        return (type.standard() || type.thermal())
                && (hasStiffness(type) || type.family() == Family.RIGID || type.family() == Family.PASSIVE);
    }
}

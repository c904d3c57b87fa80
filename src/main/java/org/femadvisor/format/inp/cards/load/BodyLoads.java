package org.femadvisor.format.inp.cards.load;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.mesh.Family;
import org.femadvisor.fem.mesh.Mesh;
import org.femadvisor.fem.model.Load;
import org.femadvisor.fem.model.Magnitude;
import org.femadvisor.format.inp.draft.ModelDraft;
import org.femadvisor.format.inp.history.Inheritance;
import org.femadvisor.format.inp.input.CardInput;
import org.femadvisor.format.inp.input.DataLine;

/** Reads gravity, spins, and forces per volume or per length. */
final class BodyLoads {
    private BodyLoads() {}

    static void read(DataLine line, LoadContext context) {
        CardInput card = context.card();
        Mesh mesh = context.model().mesh;
        Magnitude value = context.magnitude(line.number(2));
        String label = line.name(1);
        Load.Field field = field(label);
        int[] elements = elements(line, field, context.model());
        if (field == Load.Field.FORCE_PER_LENGTH
                && Arrays.stream(elements)
                        .anyMatch(element -> mesh.type(element).shape().dimension() != 1
                                || mesh.family(element).truss())) {
            line.malformed(1, label + " on elements that are no beams", "beams, or a load such as P or GRAV");
        }
        boolean ring = elements.length > 0 && mesh.family(elements[0]) == Family.AXISYMMETRIC;
        Vec3 direction = switch (field) {
            case ACCELERATION -> line.vector(3);
            case SPIN -> line.vector(6);
            case FORCE_PER_VOLUME, FORCE_PER_LENGTH ->
                Vec3.axis(ring && label.equals("BZ") ? 1 : Math.max(0, "XYZ".indexOf(label.charAt(1))));
        };
        int fieldCount = switch (field) {
            case SPIN -> 9;
            case ACCELERATION -> 6;
            case FORCE_PER_VOLUME, FORCE_PER_LENGTH -> 3;
        };
        line.atMost(fieldCount, 2);
        if (direction.norm() == 0) {
            card.malformed(
                    line.place(),
                    "no direction",
                    "the three components of a direction after the "
                            + (field == Load.Field.SPIN ? "point on the axis" : "magnitude"));
        }
        Vec3 origin = field == Load.Field.SPIN ? line.vector(3) : Vec3.ZERO;
        // CalculiX keeps gravity in another direction as a load of its own.
        String distinction = card.calculix() && field == Load.Field.ACCELERATION ? rounded(direction.unit()) : "";
        context.history()
                .state(
                        Inheritance.bodyLoadKey(label, line.name(0), distinction),
                        new Load.OnBody(line.place(), elements, field, origin, direction.unit(), value));
    }

    private static Load.Field field(String label) {
        return switch (label) {
            case "GRAV" -> Load.Field.ACCELERATION;
            case "CENTRIF" -> Load.Field.SPIN;
            case "PX", "PY", "PZ" -> Load.Field.FORCE_PER_LENGTH;
            default -> Load.Field.FORCE_PER_VOLUME;
        };
    }

    private static int[] elements(DataLine line, Load.Field field, ModelDraft model) {
        if (line.blank(0)) {
            // Abaqus applies gravity without a set to the whole model.
            return IntStream.range(0, model.mesh.elementCount()).toArray();
        }
        return field == Load.Field.FORCE_PER_VOLUME ? model.elements.loaded(line) : model.elements.resolve(line, 0);
    }

    private static String rounded(Vec3 vector) {
        return Arrays.stream(vector.toArray())
                .mapToObj(part -> " " + Math.round(1e5 * part))
                .collect(Collectors.joining());
    }
}

package org.femadvisor.format.inp.cards.load;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.femadvisor.fem.mesh.ElementType;
import org.femadvisor.fem.mesh.Face;
import org.femadvisor.fem.mesh.Mesh;
import org.femadvisor.fem.model.Load;
import org.femadvisor.fem.model.Magnitude;
import org.femadvisor.format.inp.draft.ModelDraft;
import org.femadvisor.format.inp.history.LoadKind;
import org.femadvisor.format.inp.input.CardInput;
import org.femadvisor.format.inp.input.DataLine;
import org.femadvisor.format.inp.input.Sides;

/** Heat that enters elements through their faces. */
abstract class HeatFlowCard extends LoadCard {
    private static final Pattern SIDE = Pattern.compile("(\\d|POS|NEG)?");

    /** The letter with which the labels of this keyword's faces begin. */
    private final String letter;

    /** A label that a complaint can show. */
    private final String example;

    HeatFlowCard(LoadKind kind, String letter, String example) {
        super(kind);
        this.letter = letter;
        this.example = example;
    }

    /** {@code side} is what follows the letter of the label, and empty if the line names a surface. */
    abstract void readFaces(DataLine line, String side, LoadContext context);

    @Override
    void readLine(DataLine line, LoadContext context) {
        CardInput card = context.card();
        String label = line.name(1);
        if (label.startsWith(letter) && SIDE.matcher(label.substring(1)).matches()) {
            readFaces(line, label.substring(1), context);
        } else if (label.matches(".+(NU|FC|CR).*")) {
            card.unread(line.place(), card.name() + " of type " + label);
        } else {
            line.malformed(1, "'" + label + "' in field 2", "a type such as " + example);
        }
    }

    /** Reads the temperature of the surroundings and a coefficient, whose amplitude a parameter may name. */
    static void readExchange(DataLine line, String side, LoadContext context, Load.Way way, String parameter) {
        ModelDraft model = context.model();
        Magnitude surroundings = context.magnitude(line.number(2, 0));
        double given = line.number(3);
        Magnitude coefficient =
                new Magnitude(given, given, model.amplitudes.last(context.card().reference(parameter)));
        List<Face> faces = side.isEmpty()
                ? context.surface(line).faces()
                : sides(line, side, model.elements.resolve(line, 0), model.mesh);
        for (Face face : faces) {
            context.history()
                    .state(
                            face.toString(),
                            new Load.Heat(line.place(), way, face.element(), face, surroundings, coefficient));
        }
    }

    /** One side of each of some elements. */
    static List<Face> sides(DataLine line, String side, int[] elements, Mesh mesh) {
        CardInput card = line.card();
        List<Face> faces = new ArrayList<>();
        for (int element : elements) {
            ElementType type = mesh.type(element);
            Face face = Sides.named(element, type, side);
            if (face != null) {
                faces.add(face);
            } else {
                card.unread(line.place(), card.name() + " on side " + side + " of a " + type.name());
            }
        }
        return faces;
    }
}

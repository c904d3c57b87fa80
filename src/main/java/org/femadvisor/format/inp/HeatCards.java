package org.femadvisor.format.inp;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.femadvisor.fem.mesh.ElementType;
import org.femadvisor.fem.mesh.Face;
import org.femadvisor.fem.model.Load;
import org.femadvisor.fem.model.Magnitude;

/** Reads fluxes, films and radiation to the surroundings. */
final class HeatCards {
    static final Set<String> KEYWORDS = Set.of("CFLUX", "DFLUX", "DSFLUX", "FILM", "SFILM", "RADIATE", "SRADIATE");

    private static final Pattern LABEL = Pattern.compile("[SFR](\\d|POS|NEG)?");

    private final Entry entry;
    private final Definitions defined;
    private final DoubleFunction<Magnitude> magnitude;
    private final LoadHistory history;

    HeatCards(Entry entry, Definitions defined, DoubleFunction<Magnitude> magnitude, LoadHistory history) {
        this.entry = entry;
        this.defined = defined;
        this.magnitude = magnitude;
        this.history = history;
    }

    void read(Row row) {
        Matcher label = LABEL.matcher(row.name(1));
        if (entry.id().equals("CFLUX") || row.name(1).equals("BF")) {
            boolean point = entry.id().equals("CFLUX");
            Magnitude value = magnitude.apply(row.number(2));
            if (point && !row.name(1).matches("|0|11")) {
                entry.unread(row.place(), "*CFLUX on freedom " + row.name(1));
            }
            for (int target : (point ? defined.nodes : defined.elements).loaded(entry, row)) {
                history.state(
                        "" + target,
                        new Load.Heat(row.place(), point ? Load.Way.POINT : Load.Way.BODY, target, null, value, value));
            }
        } else if (label.matches()) {
            onFaces(row, Objects.requireNonNullElse(label.group(1), ""));
        } else if (row.name(1).matches(".+(NU|FC|CR).*")) {
            entry.unread(row.place(), entry.name() + " of type " + row.name(1));
        } else {
            entry.malformed(
                    row.place(),
                    "'" + row.name(1) + "' in field 2",
                    "a type such as "
                            + (entry.id().endsWith("FLUX")
                                    ? "S2 or BF"
                                    : entry.id().endsWith("FILM") ? "F2" : "R2"));
        }
    }

    private void onFaces(Row row, String side) {
        Load.Way way = entry.id().endsWith("FLUX")
                ? Load.Way.FLUX
                : entry.id().endsWith("FILM") ? Load.Way.FILM : Load.Way.RADIATION;
        if (way == Load.Way.FILM
                && !row.blank(3)
                && Character.isLetter(row.text(3).charAt(0))) {
            entry.unread(row.place(), "*FILM PROPERTY");
            return;
        }
        Magnitude value = magnitude.apply(row.number(2, 0));
        double given = way == Load.Way.FLUX ? 0 : row.number(3);
        Magnitude coefficient = new Magnitude(
                given, given, defined.amplitude(entry, way == Load.Way.FILM ? "FILMAMPLITUDE" : "RADIATIONAMPLITUDE"));
        faces(row, side)
                .forEach(face -> history.state(
                        face.toString(), new Load.Heat(row.place(), way, face.element(), face, value, coefficient)));
    }

    private List<Face> faces(Row row, String side) {
        if (side.isEmpty()) {
            return defined.loadedFaces(entry, row);
        }
        List<Face> faces = new ArrayList<>();
        for (int element : entry.id().endsWith("FLUX")
                ? defined.elements.loaded(entry, row)
                : defined.elements.resolve(entry, row, 0)) {
            ElementType type = defined.mesh.type(element);
            boolean sheet = type.shape().dimension() == 2 && !type.family().plane();
            int number = Row.whole(side) - (sheet ? 3 : 1);
            if (sheet && side.matches("1|2|POS|NEG")) {
                faces.add(new Face(element, side.matches("2|POS") ? Face.TOP : Face.BOTTOM));
            } else if (number >= 0 && number < type.shape().faceCount()) {
                faces.add(new Face(element, number));
            } else {
                entry.unread(row.place(), entry.name() + " on side " + side + " of a " + type.name());
            }
        }
        return faces;
    }
}

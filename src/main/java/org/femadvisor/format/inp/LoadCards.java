package org.femadvisor.format.inp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.mesh.ElementType;
import org.femadvisor.fem.mesh.Face;
import org.femadvisor.fem.mesh.Family;
import org.femadvisor.fem.mesh.Mesh;
import org.femadvisor.fem.model.Amplitude;
import org.femadvisor.fem.model.Frame;
import org.femadvisor.fem.model.Load;
import org.femadvisor.fem.model.Magnitude;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.model.Place;
import org.femadvisor.format.Spelling;

/** Reads the cards of supports and loads into the histories that carry them from step to step. */
final class LoadCards {
    private static final Pattern FACE_LOAD = Pattern.compile("(P|TRVEC)(\\d?)(NP)?");
    private static final Pattern REAL_LABEL = Pattern.compile(
            "(P|TRVEC|B[XYZR]|P[XYZ])\\d?NU.*|TRSHR.*|HP\\d?|VP\\d?|SP\\d?|P[XYZ]|ED(NOR|LD|MOM|SHR|TRA).*|CENT|CORIO|ROTA|ROTDYNF|NEWTON|SBF|VBF|P[IE]");

    private final Definitions defined;
    private final Mesh mesh;
    private final Inheritance inheritance;
    private final List<Runnable> deferred = new ArrayList<>();

    LoadCards(Definitions defined, Inheritance inheritance) {
        this.defined = defined;
        this.mesh = defined.mesh;
        this.inheritance = inheritance;
    }

    static boolean reads(Entry entry) {
        return Set.of("BOUNDARY", "CLOAD", "DLOAD", "DSLOAD", "TEMPERATURE").contains(entry.id())
                || HeatCards.KEYWORDS.contains(entry.id());
    }

    void read(Entry entry) {
        LoadHistory history = inheritance.open(entry);
        Amplitude named = defined.amplitude(entry, "AMPLITUDE");
        Amplitude amplitude = named == null
                ? null
                : new Amplitude(named.points(), named.totalTime(), named.smooth(), entry.number("TIMEDELAY", 0));
        DoubleFunction<Magnitude> magnitude = value -> new Magnitude(0, value, amplitude);
        if (entry.id().equals("BOUNDARY")) {
            SupportCards.read(entry, defined, magnitude, history);
            return;
        }
        for (Row row : entry.rows()) {
            switch (entry.id()) {
                case "CLOAD" -> force(entry, row, magnitude, history);
                case "DLOAD", "DSLOAD" -> distributed(entry, row, magnitude, history);
                case "TEMPERATURE" -> {
                    Magnitude value = magnitude.apply(row.number(1, 0));
                    int[] nodes = defined.nodes.resolve(entry, row, 0);
                    InitialCards.refuseGradient(entry, defined, row, nodes, Role.LOAD);
                    Arrays.stream(nodes)
                            .forEach(node -> history.state("" + node, new Load.Temperature(row.place(), node, value)));
                }
                default -> new HeatCards(entry, defined, magnitude, history).read(row);
            }
        }
    }

    private void force(Entry entry, Row row, DoubleFunction<Magnitude> magnitude, LoadHistory history) {
        int[] nodes = defined.nodes.loaded(entry, row);
        int direction = row.integer(1, "a freedom from 1 to 6") - 1;
        Magnitude value = magnitude.apply(row.number(2));
        row.atMost(3, 2);
        if (direction == -1 || direction >= Model.FREEDOMS) {
            entry.malformed(row.place(), "freedom " + (direction + 1), "a freedom from 1 to 6");
        }
        Place place = row.place();
        if (entry.calculix()
                && Row.whole(row.name(0)) < 0
                && Arrays.stream(nodes).anyMatch(defined.distributingNodes::get)) {
            entry.convention(place, "coupling-loaded-by-set", row.name(0));
        }
        for (int i = 0; i < nodes.length && direction >= 0 && direction < Model.FREEDOMS; i++) {
            history.state(SupportCards.key(nodes[i], direction), new Load.Force(place, nodes[i], direction, value));
        }
    }

    private void distributed(Entry entry, Row row, DoubleFunction<Magnitude> magnitude, LoadHistory history) {
        String label = row.name(1);
        Matcher onFace = FACE_LOAD.matcher(label);
        if (onFace.matches()) {
            faceLoad(entry, row, onFace, magnitude, history);
        } else if (Set.of("GRAV", "CENTRIF", "BX", "BY", "BZ", "BR").contains(label)
                || (label.matches("P[XYZ]") && entry.dialect() == Dialect.ABAQUS)) {
            if (label.equals("BR") && entry.calculix()) {
                entry.foreign(row.place(), "the load type BR");
            }
            bodyLoad(entry, row, magnitude.apply(row.number(2)), history);
        } else if (REAL_LABEL.matcher(label).matches()) {
            entry.unread(row.place(), entry.name() + " of type " + label);
        } else if (label.isEmpty() || !Character.isLetter(label.charAt(0))) {
            entry.malformed(row.place(), "'" + label + "' in field 2", "a load type such as P2 or GRAV");
        } else {
            entry.flaw(
                    Flaw.Kind.UNKNOWN_VALUE,
                    row.place(),
                    entry.name(),
                    label,
                    Spelling.nearest(
                            label.replaceFirst("ITY$|UGAL$", ""),
                            List.of("GRAV", "CENTRIF", "TRVEC", "P1", "P2", "P3", "P4", "P5", "P6")));
        }
    }

    private void faceLoad(
            Entry entry, Row row, Matcher label, DoubleFunction<Magnitude> magnitude, LoadHistory history) {
        boolean traction = label.group(1).equals("TRVEC");
        row.atMost(traction ? 6 : 3, 2);
        Frame frame = defined.orientation(entry);
        boolean follows = !traction || !entry.value("FOLLOWER").equals("NO");
        boolean grows = !entry.flag("CONSTANTRESULTANT") || !traction;
        if (traction && entry.dialect() == Dialect.CALCULIX) {
            entry.foreign(row.place(), "the load type TRVEC");
        }
        List<Face> faces = faces(entry, row, label.group(2));
        Place place = row.place();
        Vec3 given = traction ? row.vector(3).unit() : Vec3.ZERO;
        DoubleFunction<Runnable> apply = value -> () -> faces.forEach(face -> {
            Vec3[] axes = frame == null ? null : frame.axesAt(mesh.centre(mesh.nodes(face)));
            Vec3 direction = axes == null
                    ? given
                    : axes[0].times(given.x()).plus(axes[1].times(given.y())).plus(axes[2].times(given.z()));
            history.state(
                    face.element() + " " + face.side() + label.group(1),
                    beam(face.element())
                            ? new Load.OnBeam(
                                    place,
                                    face.element(),
                                    face.side(),
                                    entry.dialect() == Dialect.CALCULIX,
                                    magnitude.apply(value))
                            : new Load.OnFace(
                                    place, face, traction ? direction : null, follows, grows, magnitude.apply(value)));
        });
        if (label.group(3) == null) {
            apply.apply(row.number(2)).run();
            return;
        }
        // PxNP takes its pressure from freedom 2 of a network node, which the step may prescribe further down.
        int[] source = defined.nodes.resolve(entry, row, 2);
        deferred.add(() -> Arrays.stream(source)
                .forEach(node -> inheritance
                        .history(Inheritance.SUPPORTS)
                        .value(SupportCards.key(node, 1))
                        .ifPresentOrElse(
                                pressure -> apply.apply(pressure).run(),
                                () -> entry.unread(place, "a pressure from a fluid network"))));
    }

    private boolean beam(int element) {
        return mesh.family(element).structural() && mesh.family(element) != Family.SHELL;
    }

    /** For a beam, the side is the axis of its profile. */
    private List<Face> faces(Entry entry, Row row, String number) {
        if (namesSurface(entry, row, number)) {
            return defined.loadedFaces(entry, row);
        }
        List<Face> faces = new ArrayList<>();
        int side = Row.whole(number) - 1;
        for (int element : defined.elements.loaded(entry, row)) {
            ElementType type = mesh.type(element);
            if (type.shape().dimension() == 2 && !type.family().plane()) {
                faces.add(new Face(element, Face.BOTTOM));
            } else if (side >= 0 && side < type.shape().faceCount()) {
                faces.add(new Face(element, side));
            } else if (beam(element) && row.name(1).matches("P\\d?")) {
                if (side == 1 || (side == 0 && type.family() == Family.BEAM)) {
                    faces.add(new Face(element, side));
                } else {
                    entry.malformed(
                            row.place(),
                            "'" + row.name(1) + "' on a " + type.name(),
                            type.family() == Family.BEAM
                                    ? "P1 or P2, along an axis of the profile"
                                    : "P2, across the beam in its plane");
                }
            } else if (type.family().continuum()) {
                entry.malformed(
                        row.place(),
                        "'" + row.name(1) + "'",
                        "a side that a " + type.name() + " has, P1 to P"
                                + type.shape().faceCount());
            } else {
                entry.unread(row.place(), "a distributed load on a " + type.name());
            }
        }
        return faces;
    }

    /**
     * Abaqus takes elements under *DLOAD and a surface under *DSLOAD. CalculiX takes either under both, and elements if
     * a set has the name of a surface.
     */
    private boolean namesSurface(Entry entry, Row row, String number) {
        boolean surface = defined.surfaces.peek(entry, row.name(0)) != null;
        if (defined.elements.sets().peek(entry, row.name(0)) == null) {
            return number.isEmpty() ? surface || entry.id().equals("DSLOAD") : surface && entry.calculix();
        }
        if (!number.isEmpty() || !entry.calculix()) {
            return number.isEmpty() && entry.id().equals("DSLOAD");
        }
        boolean shells = Arrays.stream(defined.elements.resolve(entry, row, 0))
                .allMatch(element -> mesh.family(element) == Family.SHELL);
        if (surface) {
            entry.convention(row.place(), shells ? "set-before-surface" : "set-hides-surface", row.name(0));
        }
        return !shells && (surface || entry.id().equals("DSLOAD"));
    }

    private void bodyLoad(Entry entry, Row row, Magnitude value, LoadHistory history) {
        String label = row.name(1);
        // Abaqus applies gravity without a set to the whole model.
        int[] elements = row.blank(0)
                ? IntStream.range(0, mesh.elementCount()).toArray()
                : label.startsWith("B") ? defined.elements.loaded(entry, row) : defined.elements.resolve(entry, row, 0);
        Load.Field field = label.equals("GRAV")
                ? Load.Field.ACCELERATION
                : label.equals("CENTRIF")
                        ? Load.Field.SPIN
                        : label.startsWith("P") ? Load.Field.FORCE_PER_LENGTH : Load.Field.FORCE_PER_VOLUME;
        if (field == Load.Field.FORCE_PER_LENGTH
                && Arrays.stream(elements)
                        .anyMatch(element -> mesh.type(element).shape().dimension() != 1
                                || mesh.family(element).truss())) {
            entry.malformed(
                    row.place(), label + " on elements that are no beams", "beams, or a load such as P or GRAV");
        }
        boolean ring = elements.length > 0 && mesh.family(elements[0]) == Family.AXISYMMETRIC;
        Vec3 direction = switch (field) {
            case ACCELERATION -> row.vector(3);
            case SPIN -> row.vector(6);
            case FORCE_PER_VOLUME, FORCE_PER_LENGTH ->
                Vec3.axis(ring && label.equals("BZ") ? 1 : Math.max(0, "XYZ".indexOf(label.charAt(1))));
        };
        row.atMost(field == Load.Field.SPIN ? 9 : field == Load.Field.ACCELERATION ? 6 : 3, 2);
        if (direction.norm() == 0) {
            entry.malformed(
                    row.place(),
                    "no direction",
                    "the three components of a direction after the "
                            + (field == Load.Field.SPIN ? "point on the axis" : "magnitude"));
        }
        Vec3 origin = field == Load.Field.SPIN ? row.vector(3) : Vec3.ZERO;
        // CalculiX keeps gravity in another direction as a load of its own.
        String line = entry.calculix() && field == Load.Field.ACCELERATION ? rounded(direction.unit()) : "";
        history.state(
                Inheritance.bodyLoadKey(label, row.name(0), line),
                new Load.OnBody(row.place(), elements, field, origin, direction.unit(), value));
    }

    private static String rounded(Vec3 vector) {
        return Arrays.stream(vector.toArray())
                .mapToObj(part -> " " + Math.round(1e5 * part))
                .collect(Collectors.joining());
    }

    /** States what had to wait for the whole step. */
    void endStep() {
        deferred.forEach(Runnable::run);
        deferred.clear();
    }
}

package org.femadvisor.format.inp;

import com.carrotsearch.hppc.DoubleArrayList;
import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.mesh.Adjacency;
import org.femadvisor.fem.mesh.ElementType;
import org.femadvisor.fem.mesh.Face;
import org.femadvisor.fem.mesh.Mesh;
import org.femadvisor.fem.model.Amplitude;
import org.femadvisor.fem.model.Frame;
import org.femadvisor.fem.model.Table;
import org.jspecify.annotations.Nullable;

/** Reads surfaces, coordinate systems, amplitudes and time points. */
final class DefinitionCards {
    private static final int NUMBERS_PER_LINE = 8;

    private final Definitions defined;
    private final Mesh mesh;
    private @Nullable Adjacency adjacency;

    DefinitionCards(Definitions defined) {
        this.defined = defined;
        this.mesh = defined.mesh;
    }

    void surface(Entry entry) {
        String name = entry.required("NAME");
        String type = entry.choice(
                "TYPE",
                List.of("ELEMENT", "NODE"),
                "SEGMENTS",
                "CYLINDER",
                "REVOLUTION",
                "CUTTINGSURFACE",
                "USER",
                "EULERIANMATERIAL");
        entry.labels("INTERNAL");
        entry.withoutEffect("a surface holds the faces that it lists", "TRIM");
        if (!entry.understood() || type.isEmpty()) {
            entry.unread(entry.place(), Role.HOLD, "the surface " + name);
        }
        Definitions.Surface earlier = defined.surfaces.peek(entry, entry.scope().prefix() + name);
        Set<Face> faces = new LinkedHashSet<>(earlier == null ? List.of() : earlier.faces());
        IntArrayList nodes = IntArrayList.from(earlier == null ? new int[0] : earlier.nodes());
        if (earlier != null && earlier.nodes().length > 0 && earlier.faces().isEmpty() != type.equals("NODE")) {
            entry.unread(entry.place(), Role.HOLD, "a surface of nodes and one of faces with the one name " + name);
        }
        boolean repeats = earlier != null && earlier.repeats();
        for (Row row : type.isEmpty() || entry.has("COMBINE") || entry.has("CROP") ? List.<Row>of() : entry.rows()) {
            if (type.equals("NODE")) {
                nodes.add(defined.nodes.resolve(entry, row, 0));
                if (row.number(1, 1) != 1) {
                    entry.unread(row.place(), "a weight for the nodes of a surface");
                }
            } else if (row.blank(1)) {
                adjacency = adjacency == null ? new Adjacency(mesh) : adjacency;
                faces.addAll(adjacency.skin(defined.elements.resolve(entry, row, 0)));
            } else {
                repeats |= defined.elements.repeats(entry, row.name(0));
                for (Face face : faces(entry, row, defined.elements.resolve(entry, row, 0), row.name(1))) {
                    repeats |= !faces.add(face);
                }
            }
        }
        faces.forEach(face -> nodes.add(mesh.nodes(face)));
        defined.surfaces.define(
                entry,
                name,
                new Definitions.Surface(
                        List.copyOf(faces),
                        Arrays.stream(nodes.toArray()).sorted().distinct().toArray(),
                        repeats));
    }

    private List<Face> faces(Entry entry, Row row, int[] elements, String label) {
        List<Face> faces = new ArrayList<>();
        for (int element : elements) {
            ElementType type = mesh.type(element);
            int number = label.startsWith("S") || label.startsWith("E") ? Row.whole(label.substring(1)) : -1;
            boolean sheet = type.shape().dimension() == 2 && !type.family().plane();
            // CalculiX numbers a shell's sides as those of the brick that it expands into.
            int side = sheet && label.startsWith("S") ? number - 3 : number - 1;
            if (sheet && (label.equals("SPOS") || label.equals("S2"))) {
                faces.add(new Face(element, Face.TOP));
            } else if (sheet && (label.equals("SNEG") || label.equals("S1"))) {
                faces.add(new Face(element, Face.BOTTOM));
            } else if (side >= 0 && side < type.shape().faceCount()) {
                faces.add(new Face(element, side));
            } else if (type.shape().dimension() < 2 || label.matches("SPOS|SNEG|SP|SN|INTERIOR|EDGE")) {
                entry.unread(row.place(), Role.HOLD, "a surface on side " + label + " of a " + type.name());
            } else {
                entry.malformed(
                        row.place(),
                        "'" + label + "'",
                        "a side that a " + type.name() + " has, S1 to S"
                                + (type.shape().faceCount() + (sheet ? 2 : 0)));
            }
        }
        return faces;
    }

    void orientation(Entry entry) {
        String system =
                entry.choice("SYSTEM", List.of("RECTANGULAR", "CYLINDRICAL"), "SPHERICAL", "ZRECTANGULAR", "USER");
        String definition = entry.choice("DEFINITION", List.of("COORDINATES"), "NODES", "OFFSETTONODES");
        Optional<Frame> frame = Optional.empty();
        if (entry.row(0).size() == 1 && Double.isNaN(Row.parse(entry.row(0).text(0)))) {
            entry.unread(entry.place(), "*ORIENTATION by a distribution");
        } else if (!system.isEmpty() && !definition.isEmpty()) {
            frame = oriented(entry, system.equals("CYLINDRICAL"));
        }
        defined.orientations.defineOnce(entry, entry.required("NAME"), frame);
    }

    /** The second line names an axis and a further turn about it. In Abaqus that axis also stands for a shell's normal. */
    private static Optional<Frame> oriented(Entry entry, boolean cylindrical) {
        Row turn = entry.row(1);
        int axis = (int) turn.number(0, 1);
        if (axis < 0 || axis > 3) {
            entry.malformed(turn.place(), "axis " + axis, "an axis from 1 to 3, then an angle in degrees");
        }
        if (cylindrical && turn.states(0) && entry.calculix()) {
            entry.convention(turn.place(), "turned-cylinder", "");
        }
        int about = Math.max(1, Math.min(3, axis)) - 1;
        Vec3 rotation = Vec3.axis(about).times(Math.toRadians(turn.number(1, 0)));
        int projected = entry.calculix() || entry.rowCount() < 2 ? 0 : (about + 1) % 3;
        return frame(entry, cylindrical).map(frame -> frame.turned(rotation, projected));
    }

    void transform(Entry entry, Map<Integer, Frame> frames) {
        int[] nodes = defined.nodes.members(entry, entry.place(), entry.required("NSET"));
        String type = entry.choice("TYPE", List.of("R", "C"), "S");
        if (!type.isEmpty()) {
            frame(entry, type.equals("C"))
                    .ifPresent(frame -> Arrays.stream(nodes).forEach(node -> frames.put(node, frame)));
        }
    }

    /** From two points: on the first axis and in the plane of the first two, or both on a cylinder's axis. */
    private static Optional<Frame> frame(Entry entry, boolean cylindrical) {
        Row row = entry.row(0);
        row.atMost(9, 0);
        Scope scope = entry.scope();
        Vec3 origin = row.vector(6);
        if (origin.norm() > 0 && (cylindrical || entry.calculix() || entry.id().equals("TRANSFORM"))) {
            origin = Vec3.ZERO;
            if (cylindrical) {
                row.restWithoutEffect(6, "the third point", "two points give a cylinder's axis");
            } else {
                entry.convention(row.place(), "origin-dropped", entry.name());
            }
        }
        Vec3 a = row.vector(0).minus(origin);
        Vec3 b = row.vector(3).minus(origin);
        Vec3 third = cylindrical ? b.minus(a) : a.unit().cross(b.unit());
        if (third.norm() < 1e-12) {
            entry.malformed(
                    row.place(),
                    "points that span no " + (cylindrical ? "axis" : "plane"),
                    "the coordinates of two points a and b");
            return Optional.empty();
        }
        return Optional.of(new Frame(
                cylindrical,
                cylindrical ? scope.point(a) : scope.direction(a),
                scope.direction(third.unit()),
                Vec3.ZERO));
    }

    /** The numbers of all lines, of which CalculiX reads eight each. */
    private static double[] numbers(Entry entry) {
        DoubleArrayList numbers = new DoubleArrayList();
        for (Row row : entry.rows()) {
            int count = entry.calculix() ? Math.min(NUMBERS_PER_LINE, row.size()) : row.size();
            IntStream.range(0, count).forEach(field -> numbers.add(row.number(field, 0)));
            if (count < row.size()) {
                entry.convention(row.place(), "eight-numbers", entry.name());
            }
        }
        entry.passOverData();
        return numbers.toArray();
    }

    void amplitude(Entry entry) {
        String definition = entry.choice(
                "DEFINITION",
                List.of("TABULAR", "SMOOTHSTEP", "EQUALLYSPACED"),
                "PERIODIC",
                "MODULATED",
                "DECAY",
                "SOLUTIONDEPENDENT",
                "USER",
                "ACTUATOR",
                "BUBBLE");
        boolean total = entry.choice("TIME", List.of("STEPTIME", "TOTALTIME")).equals("TOTALTIME");
        entry.choice("VALUE", List.of("RELATIVE"), "ABSOLUTE");
        String name = entry.required("NAME");
        entry.withoutEffect("the corners of an amplitude are not rounded", "SMOOTH");
        double begin = entry.number("BEGIN", entry.number("SHIFTX", 0));
        double interval = entry.number("FIXEDINTERVAL", 1);
        double lift = entry.number("SHIFTY", 0);
        boolean spaced = definition.equals("EQUALLYSPACED");
        double[] numbers = definition.isEmpty() || !entry.understood() ? new double[] {0, 1} : numbers(entry);
        if (numbers.length == 0 || (!spaced && numbers.length % 2 == 1)) {
            entry.malformed(
                    entry.row(Math.max(0, entry.rowCount() - 1)).place(),
                    numbers.length + " numbers",
                    "pairs of time and value");
            numbers = new double[] {0, 1};
        }
        double[] given = numbers;
        int count = spaced ? given.length : given.length / 2;
        double[] times = IntStream.range(0, count)
                .mapToDouble(i -> begin + (spaced ? i * interval : given[2 * i]))
                .toArray();
        if (IntStream.range(1, count).anyMatch(i -> times[i] < times[i - 1])) {
            entry.malformed(entry.place(), "times that go backwards", "pairs of time and value in ascending time");
        }
        double[][] values = IntStream.range(0, count)
                .mapToObj(i -> new double[] {lift + given[spaced ? i : 2 * i + 1]})
                .toArray(double[][]::new);
        Amplitude amplitude =
                new Amplitude(new Table(entry.place(), times, values), total, definition.equals("SMOOTHSTEP"), 0);
        if (!defined.amplitudes.defineOnce(entry, name, amplitude)) {
            defined.laterAmplitudes.define(entry, name, amplitude);
        }
    }

    void timePoints(Entry entry) {
        DoubleArrayList times = DoubleArrayList.from(entry.has("GENERATE") ? new double[0] : numbers(entry));
        for (Row row : entry.has("GENERATE") ? entry.rows() : List.<Row>of()) {
            double first = row.number(0, 0);
            double steps = (row.number(1) - first) / row.number(2, 1);
            if (!(steps >= 0 && steps < 1e6)) {
                entry.malformed(
                        row.place(),
                        "a range of " + steps + " steps",
                        "a start, an end and an increment that give at most a million points");
                continue;
            }
            for (int i = 0; i <= steps + 1e-9; i++) {
                times.add(first + i * row.number(2, 1));
            }
            if (entry.calculix()) {
                times.add(row.number(1));
            }
        }
        boolean total = entry.choice("TIME", List.of("STEPTIME", "TOTALTIME")).equals("TOTALTIME");
        defined.timePoints.defineOnce(
                entry,
                entry.required("NAME"),
                new Amplitude(
                        new Table(
                                entry.place(),
                                Arrays.stream(times.toArray()).sorted().toArray(),
                                new double[0][]),
                        total,
                        false,
                        0));
    }
}

package org.femadvisor.differential;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.femadvisor.Grid;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.mesh.Family;

/**
 * The model data of a random deck: a member that is held at ROOT and loaded at TIP, with whatever is attached to it. Its
 * elements are BODY, those of its outer half OUTER, and its nodes ALL.
 */
final class Specimen {
    private static final Map<String, Family> TYPES = new TreeMap<>();

    static {
        Map.of(
                        Family.SOLID, "C3D4 C3D6 C3D8 C3D8I C3D8R C3D10 C3D15 C3D20 C3D20R",
                        Family.PLANE_STRESS, "CPS3 CPS4 CPS6 CPS8 CPS8R",
                        Family.PLANE_STRAIN, "CPE3 CPE4 CPE6 CPE8 CPE8R",
                        Family.AXISYMMETRIC, "CAX3 CAX4 CAX6 CAX8 CAX8R",
                        Family.SHELL, "S4 S6 S8 S8R",
                        Family.BEAM, "B31 B32 B32R",
                        Family.TRUSS, "T3D2")
                .forEach((family, names) -> List.of(names.split(" ")).forEach(name -> TYPES.put(name, family)));
    }

    /** The number of a reference node, and of the rotation node after it. */
    static final int REFERENCE = 9001;

    final Units units;
    final String type;
    final Family family;
    final boolean heated;
    final RandomMaterial material;
    /** In the deck's units. */
    final double length;

    private final Dice dice;
    private final StringBuilder cards = new StringBuilder();
    private final Vec3 turn;
    private double depth;
    private double width;
    private List<Integer> tip = List.of();
    private String link = "";
    private boolean transformed;

    Specimen(Dice dice) {
        this.dice = dice;
        units = dice.one(Units.ALL);
        type = dice.chance(0.3) ? dice.word("C3D8 C3D8I C3D20R C3D10") : dice.one(List.copyOf(TYPES.keySet()));
        family = TYPES.get(type);
        heated = dice.chance(0.45);
        material = RandomMaterial.of(dice, units, family, heated);
        length = dice.between(40, 70) * units.length();
        turn = family == Family.SOLID && dice.chance(0.5) ? dice.direction() : Vec3.ZERO;
        if (family == Family.BEAM || family == Family.TRUSS) {
            lines();
        } else {
            cells();
        }
        attachments();
        if (heated) {
            cards.append("*PHYSICAL CONSTANTS, ABSOLUTE ZERO=-273.15, STEFAN BOLTZMANN=")
                    .append(Dice.fields(5.67e-11 * units.power() / (units.length() * units.length())))
                    .append("\n*INITIAL CONDITIONS, TYPE=TEMPERATURE\nEVERY, ")
                    .append(dice.whole(0, 40))
                    .append(".\n");
        }
    }

    private void cells() {
        boolean shell = family == Family.SHELL;
        depth = (shell ? 1.5 : dice.between(7, 11)) * units.length();
        width = (family.plane() ? 0.5 : dice.between(8, 12)) * units.length();
        double across = shell ? width : depth;
        double bore = family == Family.AXISYMMETRIC ? length / 2 : 0;
        // CalculiX's C3D8I fails the patch test when it tapers, which costs up to 10% on meshes this coarse.
        double taper = dice.chance(0.5) && !type.equals("C3D8I") ? dice.between(0, 0.25) : 0;
        double bow = !shell && dice.chance(0.3) ? dice.between(0, 0.1) * length : 0;
        UnaryOperator<Vec3> map = p -> new Vec3(
                        bore + length * p.x(),
                        across * (p.y() - 0.5) * (1 - taper * p.x()) + bow * p.x() * p.x(),
                        width * p.z())
                .rotated(turn);
        int along = shell ? dice.whole(10, 14) : dice.whole(3, 5);
        int[] counts = family == Family.SOLID
                ? new int[] {along, 2, dice.whole(type.equals("C3D20R") || type.equals("C3D8R") ? 2 : 1, 2)}
                : new int[] {along, shell ? 3 : 2};
        boolean tied = family == Family.SOLID && bow == 0 && dice.chance(0.2);
        Grid grid = new Grid(type, counts, tied ? p -> map.apply(new Vec3(p.x() / 2, p.y(), p.z())) : map, true, 0);
        cards.append(grid.cards()).append(grid.nodeSet("ROOT", p -> p.x() == 0));
        Grid outer = tied ? tiedHalf(grid, map) : grid;
        tip = outer.nodes(p -> p.x() == 1);
        cards.append(outer.nodeSet("TIP", p -> p.x() == 1));
        int cells = (int) grid.cards()
                        .split("\\*ELEMENT", -1)[1]
                        .lines()
                        .filter(line -> !line.endsWith(","))
                        .count()
                - 1;

        cards.append("*ELSET, ELSET=OUTER, GENERATE\n")
                .append(cells / 2)
                .append(", ")
                .append(cells)
                .append('\n');
        if (!shell) {
            cards.append(outer.surface("END", p -> p.x() == 1)).append(grid.surface("TOP", p -> p.y() == 1));
        }
        cards.append(material.cards())
                .append(shell ? "*SHELL" : "*SOLID")
                .append(" SECTION, ELSET=BODY, MATERIAL=M")
                .append(material.orientation())
                .append('\n')
                .append(
                        family == Family.SOLID || family == Family.AXISYMMETRIC
                                ? ""
                                : Dice.fields(shell ? depth : width) + "\n");
        if (family == Family.AXISYMMETRIC) {
            width = 2 * Math.PI * length;
        }
    }

    /** The outer half as a mesh of its own, which may stand off a little. */
    private Grid tiedHalf(Grid inner, UnaryOperator<Vec3> map) {
        double gap = dice.chance(0.3) ? dice.one(List.of(1e-5, 2e-3)) : 0;
        Grid outer = new Grid(
                type,
                new int[] {2, dice.whole(2, 3), 2},
                p -> map.apply(new Vec3(0.5 + gap + p.x() * (0.5 - gap), p.y(), p.z())),
                true,
                2000);
        cards.append(outer.cards())
                .append(inner.surface("MASTER", p -> p.x() == 1))
                .append(outer.surface("SLAVE", p -> p.x() == 0))
                .append("*TIE, NAME=JOINT")
                .append(gap > 1e-4 || dice.chance(0.3) ? ", POSITION TOLERANCE=" + Dice.fields(0.01 * length) : "")
                .append(dice.perhaps(0.2, ", ADJUST=NO"))
                .append("\nSLAVE, MASTER\n");
        return outer;
    }

    /** A straight beam, or three bars that meet in the tip. */
    private void lines() {
        boolean truss = family == Family.TRUSS;
        depth = dice.between(2, 3) * units.length();
        // In a turned section that is nearly square, the sideways deflection is a small difference of large terms.
        width = depth * dice.between(0.6, 0.85);
        int span = type.startsWith("B32") ? 2 : 1;
        int count = truss ? 3 : dice.whole(8, 14);
        int last = truss ? 4 : span * count + 1;
        cards.append("*NODE, NSET=ALL\n");
        for (int node = 1; node <= last; node++) {
            Vec3 foot = new Vec3(0, length / 3, 0).rotated(new Vec3(2 * node, 0, 0));
            cards.append(node)
                    .append(", ")
                    .append(Dice.fields(truss && node < last ? foot : new Vec3(length * (node - 1) / (last - 1), 0, 0)))
                    .append('\n');
        }
        cards.append("*ELEMENT, TYPE=").append(type).append(", ELSET=BODY\n");
        for (int element = 1; element <= count; element++) {
            IntStream nodes = truss
                    ? IntStream.of(element, last)
                    : IntStream.rangeClosed(span * (element - 1) + 1, span * element + 1);
            cards.append(element)
                    .append(nodes.mapToObj(node -> ", " + node).collect(Collectors.joining()))
                    .append('\n');
        }
        tip = List.of(last);
        cards.append("*NSET, NSET=ROOT\n")
                .append(truss ? "1, 2, 3" : "1")
                .append("\n*NSET, NSET=TIP\n")
                .append(last)
                .append("\n*ELSET, ELSET=OUTER, GENERATE\n")
                .append(count / 2 + 1)
                .append(", ")
                .append(count)
                .append('\n')
                .append(material.cards())
                .append(
                        truss
                                ? "*SOLID SECTION, ELSET=BODY, MATERIAL=M\n" + Dice.fields(depth * width) + "\n"
                                : "*BEAM SECTION, ELSET=BODY, MATERIAL=M, SECTION=RECT\n" + Dice.fields(depth, width)
                                        + "\n" + dice.word("0.,1.,0. 0.,0.,1. 0.,1.,1.") + "\n");
    }

    private void attachments() {
        cards.append("*ELSET, ELSET=UNION\nOUTER, BODY\n*NSET, NSET=EVERY\nALL\n");
        switch (family == Family.SOLID ? dice.whole(0, 11) : dice.whole(4, 11)) {
            case 0 -> link("rigid", "*RIGID BODY, NSET=TIP, REF NODE=9001, ROT NODE=9002\n");
            case 1 ->
                link("kinematic", "*COUPLING, CONSTRAINT NAME=LINK, REF NODE=9001, SURFACE=END\n*KINEMATIC\n1, 3\n");
            case 2 ->
                link(
                        "distributing",
                        "*COUPLING, CONSTRAINT NAME=LINK, REF NODE=9001, SURFACE=END\n*DISTRIBUTING\n1, "
                                + dice.word("3 6 6") + "\n");
            case 3 ->
                link(
                        "element",
                        "*ELEMENT, TYPE=DCOUP3D, ELSET=CARRIER\n9001, 9001\n*DISTRIBUTING COUPLING, ELSET=CARRIER\n"
                                + tip.stream()
                                        .map(node -> node + ", " + dice.whole(1, 3) + ".\n")
                                        .collect(Collectors.joining()));
            case 4 -> spring();
            case 5 ->
                cards.append("*ELEMENT, TYPE=MASS, ELSET=WEIGHT\n9001, ")
                        .append(tipNode())
                        .append("\n*MASS, ELSET=WEIGHT\n")
                        .append(Dice.fields(mass() / 4))
                        .append('\n');
            case 6 -> equation();
            case 7 -> transform();
            default -> {}
        }
    }

    private void link(String kind, String constraint) {
        link = kind;
        Vec3 reference = new Vec3(length * dice.between(1, 1.2), 0, width / 2).rotated(turn);
        cards.append("*NODE, NSET=EVERY\n9001, ")
                .append(Dice.fields(reference))
                .append("\n9002, ")
                .append(Dice.fields(reference))
                .append('\n')
                .append(constraint);
    }

    private void spring() {
        String stiffness = Dice.fields(dice.between(0.3, 2) * stiffness());
        cards.append("*ELEMENT, TYPE=SPRING1, ELSET=SPRING\n9001, ")
                .append(tipNode())
                .append("\n*SPRING, ELSET=SPRING\n")
                .append(bendingFreedom())
                .append('\n')
                .append(stiffness)
                .append('\n');
    }

    private void equation() {
        if (tip.size() > 1 && family.continuum()) {
            link = "equation";
            int freedom = dice.whole(1, dimensions());
            cards.append("*EQUATION\n2\n")
                    .append(tip.get(0))
                    .append(", ")
                    .append(freedom)
                    .append(", 1., ")
                    .append(tip.get(1))
                    .append(", ")
                    .append(freedom)
                    .append(", -1.\n");
        }
    }

    private void transform() {
        if (family.continuum()) {
            transformed = true;
            cards.append("*TRANSFORM, NSET=TIP")
                    .append(
                            dice.chance(0.5)
                                    ? "\n1., 0.3, 0., -0.3, 1., 0.\n"
                                    : ", TYPE=C\n" + Dice.fields(-length, -length / 3, 0, -length, -length / 3, 1)
                                            + "\n");
        }
    }

    String cards() {
        return cards.toString();
    }

    /** What joins the nodes of the tip: rigid, kinematic, distributing, element, equation, or nothing. */
    String link() {
        return link;
    }

    boolean transformed() {
        return transformed;
    }

    int tipNode() {
        return tip.get(tip.size() - 1);
    }

    int tipNodes() {
        return tip.size();
    }

    int dimensions() {
        return family.plane() ? 2 : 3;
    }

    int bendingFreedom() {
        return family == Family.SHELL ? 3 : 2;
    }

    /** The direction from the root to the tip. */
    Vec3 axis() {
        return Vec3.axis(0).rotated(turn);
    }

    double area() {
        return depth * width;
    }

    double depth() {
        return depth;
    }

    double mass() {
        return RandomMaterial.DENSITY * units.density() * area() * length;
    }

    /** About that of the tip against a force across the member. */
    double stiffness() {
        double modulus = RandomMaterial.MODULUS * units.stress();
        return family == Family.TRUSS
                ? modulus * area() / (10 * length)
                : modulus * width * Math.pow(depth / length, 3) / 4;
    }

    /** About that of the first mode. */
    double period() {
        return Math.PI * Math.sqrt(mass() / stiffness());
    }
}

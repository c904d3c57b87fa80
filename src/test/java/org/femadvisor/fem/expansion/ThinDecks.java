package org.femadvisor.fem.expansion;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.femadvisor.Decks;
import org.femadvisor.Grid;
import org.femadvisor.fem.algebra.Vec3;

/** Small decks of beams and shells in CalculiX's dialect. Each has the node set TIP, whose first node is watched. */
final class ThinDecks {
    private static final String STEEL = Decks.STEEL + "*DENSITY\n7.8e-9\n";

    private ThinDecks() {}

    private static String step(String flags, String cards) {
        return "*STEP" + flags + "\n*STATIC\n" + cards + "*NODE PRINT, NSET=TIP\nU\n*END STEP\n";
    }

    static int tip(String deck) {
        return Integer.parseInt(deck.replaceFirst("(?s).*?NSET=TIP\n(\\d+).*", "$1"));
    }

    /** The section is given as its kind and its dimensions, such as "RECT 20 40". */
    static String beam(String kind, String type, int count, String section) {
        boolean bent = kind.startsWith("ell");
        int order = type.charAt(2) - '0';
        int last = count * order;
        String nodes = IntStream.rangeClosed(0, last)
                .mapToObj(k -> {
                    double along = 1200.0 * k / last;
                    return (k + 1) + ", "
                            + (bent
                                    ? Math.min(along, 600) + ", " + Math.max(0, along - 600)
                                    : 0.96 * along + ", " + 0.28 * along)
                            + ", 0\n";
                })
                .collect(Collectors.joining())
                .replaceAll("(\\.\\d{8})\\d+", "$1");
        String elements = IntStream.range(0, count)
                .mapToObj(k -> (k + 1)
                        + IntStream.rangeClosed(1, order + 1)
                                .mapToObj(i -> ", " + (k * order + i))
                                .collect(Collectors.joining())
                        + "\n")
                .collect(Collectors.joining());
        return "*NODE\n" + nodes + "*ELEMENT, TYPE=" + type + ", ELSET=BODY\n" + elements + "*NSET, NSET=TIP\n"
                + (last + 1)
                + "\n" + STEEL + "*BEAM SECTION, ELSET=BODY, MATERIAL=M, SECTION="
                + section.replaceFirst(" ", "\n").replace(" ", ", ") + "\n0, 0, 1\n*BOUNDARY\n1, 1, 6\n"
                + switch (kind) {
                    case "line" -> step("", "*DLOAD\nBODY, P1, 0.001\nBODY, P2, 0.003\n");
                    case "moved clamp" ->
                        step("", "*CLOAD\nTIP, 6, 1000\n")
                                + step("", "*BOUNDARY, OP=NEW\n" + (last / 2 + 1) + ", 1, 6\n");
                    case "ell far" -> step(", NLGEOM", "*CLOAD\nTIP, 3, 3000\n");
                    case "torque" -> step("", "*CLOAD\nTIP, 4, 960\nTIP, 5, 280\n");
                    case "modes" -> "*STEP\n*FREQUENCY\n8\n*END STEP\n";
                    default -> step("", "*CLOAD\nTIP, 3, 10\n");
                };
    }

    static String shell(String kind, String type, int count) {
        Grid grid = new Grid(
                type,
                new int[] {count, kind.equals("plate") ? count : 2},
                p -> switch (kind) {
                    case "plate" -> p.times(1000);
                    case "fold" -> new Vec3(Math.min(1000 * p.x(), 500), 200 * p.y(), Math.max(0, 1000 * p.x() - 500));
                    case "arch" -> new Vec3(500 * Math.sin(p.x()), 100 * p.y(), 500 * Math.cos(p.x()));
                    default -> new Vec3(500 * p.x(), 100 * p.y(), 0);
                },
                true,
                0);
        String material = switch (kind) {
            case "plastic" -> STEEL + "*PLASTIC\n200, 0\n600, 0.1\n";
            case "fibres" ->
                "*MATERIAL, NAME=M\n*ELASTIC, TYPE=ENGINEERING CONSTANTS\n140000, 9000, 9000, 0.3, 0.3, 0.4, 5000, 5000\n3000\n"
                        + "*EXPANSION\n1e-5\n*ORIENTATION, NAME=O\n1, 1, 1, -1, 1, 0\n*INITIAL CONDITIONS, TYPE=TEMPERATURE\nALL, 20\n";
            default -> STEEL;
        };
        return grid.cards() + grid.nodeSet("ROOT", p -> p.x() == 0) + grid.nodeSet("END", p -> p.x() == 1)
                + grid.nodeSet("RIM", p -> p.x() * (1 - p.x()) * p.y() * (1 - p.y()) == 0)
                + grid.nodeSet("TIP", p -> p.x() == (kind.equals("plate") ? 0.5 : 1) && p.y() == 0.5)
                + material + "*SHELL SECTION, ELSET=BODY, MATERIAL=M"
                + (kind.equals("offset") ? ", OFFSET=0.5" : kind.equals("fibres") ? ", ORIENTATION=O" : "")
                + "\n5\n*BOUNDARY\n" + (kind.equals("plate") ? "RIM, 1, 3\n" : "ROOT, 1, 6\n")
                + step(
                        "",
                        switch (kind) {
                            case "plate" -> "*DLOAD\nBODY, P, 0.0001\n";
                            case "fibres" -> "*TEMPERATURE\nALL, 120\n*DLOAD\nBODY, P, 0.00001\n";
                            case "offset" -> "*CLOAD\nEND, 1, 10\n";
                            case "drill" -> "*CLOAD\nEND, 6, 100\n";
                            case "plastic" -> "*CLOAD\nEND, 3, 48\n";
                            default -> "*CLOAD\nEND, 3, 0.2\n";
                        });
    }
}

package org.femadvisor.benchmark;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.femadvisor.benchmark.BenchmarkModel.Task;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.mesh.Mesh;
import org.femadvisor.fem.mesh.Shape;
import org.femadvisor.format.Refusal;
import org.femadvisor.format.inp.DeckParser;
import org.femadvisor.format.inp.Reading;
import org.femadvisor.format.inp.dialect.Dialect;
import org.femadvisor.format.output.ScratchFolder;

/** The decks of the benchmark. */
public final class Models {
    private static final List<BenchmarkModel> ALL = List.of(
            new BenchmarkModel("bricks", Task.COMPARE, folder -> cube(32)),
            new BenchmarkModel("tetrahedra", Task.COMPARE, Models::tetrahedra),
            new BenchmarkModel("plastic", Task.COMPARE, folder -> plastic()),
            new BenchmarkModel("shell", Task.COMPARE, folder -> shell()),
            new BenchmarkModel("million", Task.SOLVE, folder -> cube(69)),
            new BenchmarkModel("check-100k", Task.CHECK, folder -> cube(46)),
            new BenchmarkModel("check-1m", Task.CHECK, folder -> cube(100)));

    private static final String STEEL = "*MATERIAL, NAME=STEEL\n*ELASTIC\n210000, 0.3\n*DENSITY\n7.85e-9\n";
    private static final String SOLID = "*SOLID SECTION, ELSET=BODY, MATERIAL=STEEL\n*BOUNDARY\nWALL, 1, 3\n";

    /** Both solvers write the same fields. */
    private static final String OUTPUT = "*NODE PRINT, NSET=TIP\nU\n*NODE FILE\nU, RF\n*EL FILE\nS, E\n*END STEP\n";

    private static final String BRACKET = """
        SetFactory("OpenCASCADE");
        Box(1) = {0, 0, 0, 100, 60, 50};
        Cylinder(2) = {55, -1, 25, 0, 62, 0, 12};
        BooleanDifference(3) = {Volume{1}; Delete;}{Volume{2}; Delete;};
        Physical Volume("BODY") = {3};
        Mesh.MeshSizeMax = 3.93;
        Mesh.ElementOrder = 2;
        """;

    private Models() {}

    /**
     * The models of these names. Without any, those that are timed beside CalculiX; the large ones run only when named.
     *
     * @throws Refusal if a name is unknown
     */
    public static List<BenchmarkModel> named(List<String> names) {
        if (names.isEmpty()) {
            return ALL.stream().filter(model -> model.task() == Task.COMPARE).toList();
        }
        List<String> known = ALL.stream().map(BenchmarkModel::name).toList();
        if (!known.containsAll(names)) {
            throw new Refusal("the benchmark has no such model. Name some of " + String.join(", ", known) + ".");
        }
        return names.stream().map(name -> ALL.get(known.indexOf(name))).toList();
    }

    static String cube(int side) {
        Lattice cube = new Lattice(Shape.HEX8, side, side, side);
        return cube.cards("C3D8", p -> p.times(side)) + cube.nodeSet("WALL", p -> p.x() == 0)
                + cube.nodeSet("TIP", p -> p.x() == 1 && p.z() == 1) + "*ELSET, ELSET=TOP, GENERATE\n"
                + (cube.elementCount() - side * side + 1) + ", " + cube.elementCount() + "\n" + STEEL + SOLID
                + "*STEP\n*STATIC\n*DLOAD\nTOP, P2, 1\n" + OUTPUT;
    }

    private static String tetrahedra(ScratchFolder folder) throws IOException {
        folder.write("tetrahedra.geo", BRACKET.getBytes(StandardCharsets.UTF_8));
        ProcessCost.run(
                List.of("gmsh", "-3", "tetrahedra.geo", "-o", "tetrahedra-mesh.inp"),
                folder.path(),
                folder,
                "gmsh.log",
                "Install Gmsh, or leave out the tetrahedra.");
        Mesh mesh = Reading.of(DeckParser.parse(folder.path().resolve("tetrahedra-mesh.inp")), Dialect.CALCULIX)
                .model()
                .mesh();
        DoubleFunction<String> at = x -> IntStream.range(0, mesh.nodeCount())
                .filter(node -> Math.abs(mesh.position(node).x() - x) < 1e-6)
                .mapToObj(node -> mesh.nodeLabels().name(node) + "\n")
                .collect(Collectors.joining());
        return "*INCLUDE, INPUT=tetrahedra-mesh.inp\n*NSET, NSET=WALL\n" + at.apply(0) + "*NSET, NSET=TIP\n"
                + at.apply(100) + STEEL + SOLID + "*STEP\n*STATIC\n*DLOAD\nBODY, GRAV, 9810, 0, 0, -1\n" + OUTPUT;
    }

    private static String plastic() {
        Lattice beam = new Lattice(Shape.HEX20, 24, 4, 6);
        return beam.cards("C3D20R", p -> new Vec3(100 * p.x(), 10 * p.y(), 10 * p.z()))
                + beam.nodeSet("WALL", p -> p.x() == 0) + beam.nodeSet("END", p -> p.x() == 1)
                + beam.nodeSet("TIP", p -> p.y() == 0 && p.z() == 1) + STEEL + "*PLASTIC\n250, 0\n450, 0.2\n" + SOLID
                + "*STEP, NLGEOM\n*STATIC\n0.1, 1, 1e-5, 0.1\n*BOUNDARY\nEND, 3, 3, -4\n" + OUTPUT;
    }

    private static String shell() {
        Lattice panel = new Lattice(Shape.QUAD8, 60, 46);
        return panel.cards("S8R", p -> new Vec3(1300 * p.x(), 1000 * p.y(), 0))
                + panel.nodeSet("RIM", p -> p.x() * (1 - p.x()) * p.y() * (1 - p.y()) == 0)
                + panel.nodeSet("WALL", p -> p.x() == 0) + panel.nodeSet("END", p -> p.x() == 1) + STEEL
                + "*SHELL SECTION, ELSET=BODY, MATERIAL=STEEL\n5\n*BOUNDARY\nRIM, 3, 3\nWALL, 1, 2\n*STEP\n*FREQUENCY\n10\n*NODE FILE\nU\n*EL FILE\nS\n*END STEP\n*STEP\n*BUCKLE\n10\n*CLOAD\nEND, 1, -500\n*NODE FILE\nU\n*EL FILE\nS\n*END STEP\n";
    }
}

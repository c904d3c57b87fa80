package org.femadvisor.format.result;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.femadvisor.Decks;
import org.femadvisor.Grid;
import org.femadvisor.advisor.DeckReport;
import org.femadvisor.advisor.FailOn;
import org.femadvisor.advisor.Options;
import org.femadvisor.advisor.ProbeLevel;
import org.femadvisor.advisor.ProgressMonitor;
import org.femadvisor.advisor.RunOptions;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.mesh.Shape;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the .frd and .vtu files against what their readers expect. */
class FieldFilesTest {
    /** A square bar, whose bending modes come in equal pairs. */
    private static final String BAR = Grid.box("C3D8I", new Vec3(100, 10, 10), 5, 1, 1)
                    .withSides() + Decks.STEEL + "*DENSITY\n7.85e-9\n" + Decks.SECTION + "*BOUNDARY\nX0, 1, 3\n";

    private static final String FREQUENCY = "*STEP\n*FREQUENCY\n4\n*END STEP\n";
    private static final String BUCKLE = "*STEP\n*BUCKLE\n2\n*CLOAD, OP=NEW\nX1, 1, -20000\n*END STEP\n";
    private static final String STATIC = Decks.step("*CLOAD\nX1, 3, 1\n");

    private static String written(String deck, String file) {
        DeckReport report = Decks.ADVISOR.run(
                Decks.write(deck),
                new Options(null, null, FailOn.NEVER, false),
                new RunOptions(null, true, List.of(), ProbeLevel.NONE, ProgressMonitor.NONE));
        assertThat(report.refusal()).isEmpty();
        assertThat(report.run().completed()).isTrue();
        return Decks.text(report.run().folder().resolve(file));
    }

    private static List<String> records(String frd, String start) {
        return frd.lines().filter(line -> line.startsWith(start)).toList();
    }

    /** FreeCAD's importCcxFrdResults.py starts a state at a higher mode number, or at a higher value in columns 14 to 25. */
    private static int statesInFreeCad(String frd) {
        int states = 0;
        int highestMode = 0;
        double highestValue = 0;
        boolean started = false;
        for (String line : frd.lines().toList()) {
            if (line.startsWith("PMODE", 5)) {
                int mode = Integer.parseInt(line.substring(30, 36).strip());
                started |= mode > highestMode;
                highestMode = Math.max(highestMode, mode);
            } else if (line.startsWith("100CL", 2)) {
                double value = Double.parseDouble(line.substring(13, 25));
                states += started || value > highestValue ? 1 : 0;
                highestValue = Math.max(highestValue, value);
                started = false;
            }
        }
        return states;
    }

    private static double[] values(String frd) {
        return records(frd, "  100CL").stream()
                .mapToDouble(line -> Double.parseDouble(line.substring(12, 24)))
                .distinct()
                .toArray();
    }

    /** The columns are those of CalculiX's frdheader.c. */
    @Test
    void equalFrequenciesAreSeparateModes() {
        String frd = written(BAR + FREQUENCY, "job.frd");
        assertThat(statesInFreeCad(frd)).isEqualTo(4);
        assertThat(values(frd)[1]).isCloseTo(values(frd)[0], withinPercentage(2e-4));
        List<String> header =
                frd.substring(frd.lastIndexOf("    1PSTEP")).lines().toList();
        assertThat(header.subList(1, 6))
                .contains(
                        "    1PGM                1.000000E+00",
                        "    1PHID                         -1",
                        "    1PSUBC                         0",
                        "    1PMODE                         4");
        assertThat(Double.parseDouble(header.get(2).substring(24, 36)))
                .isCloseTo(Math.pow(2 * Math.PI * values(frd)[3], 2), withinPercentage(1e-3));
        assertThat(header.get(6).substring(56)).isEqualTo(" 2    4MODAL      1");
    }

    @Test
    void equalBucklingFactorsAreSeparateStatesWithoutModeNumbers() {
        String frd = written(BAR + BUCKLE, "job.frd");
        assertThat(statesInFreeCad(frd)).isEqualTo(2);
        assertThat(frd).doesNotContain("1PMODE");
    }

    @Test
    void noStepHidesAnother() {
        String frd = written(BAR + STATIC + BUCKLE + FREQUENCY + STATIC + FREQUENCY, "job.frd");
        assertThat(records(frd, " -4  DISP")).hasSize(12);
        assertThat(statesInFreeCad(frd)).isEqualTo(12);
    }

    @Test
    void aFallingLoadLosesNoStateAndEndsAtTheTrueTime() {
        String frd = written(Decks.text(Path.of("examples/nonlinear/two-bar-truss.inp")), "job.frd");
        assertThat(statesInFreeCad(frd)).isEqualTo(records(frd, " -4  DISP").size());
        assertThat(values(frd)).isSorted().endsWith(1);
    }

    @Test
    void valuesOfAnySizeRiseAndFitTheirColumns() {
        FrdClock clock = new FrdClock();
        double last = 0;
        for (double value : new double[] {-1, 0, 1e-7, 1e-7, 0.5, 9.9999999999, 3, 99999999.999, 5, 1e12, 1e12}) {
            String text = clock.advance(value);
            assertThat(text).hasSize(12).startsWith(" ");
            assertThat(Double.parseDouble(text)).isGreaterThan(last);
            last = Double.parseDouble(text);
        }
    }

    @Test
    void aDynamicStepIsMarkedAsTransient() {
        String frd = written(BAR + "*STEP\n*DYNAMIC, DIRECT\n1e-4, 2e-4\n*CLOAD\nX1, 3, 1\n*END STEP\n", "job.frd");
        assertThat(records(frd, "  100CL")).isNotEmpty().allMatch(line -> line.startsWith(" 1", 56));
    }

    /**
     * The corners of a face that the format turns outwards, and the corners between which each further node lies. VTK's are
     * from its cell classes, and those of the .frd file from CalculiX's frd.c.
     */
    @ParameterizedTest
    @CsvSource({
        "C3D4, TET4, 10, 021, '', 3, ''",
        "C3D10, TET10, 24, 021, 01 12 20 03 13 23, 6, 01 12 20 03 13 23",
        "C3D6, WEDGE6, 13, 012, '', 2, ''",
        "C3D15, WEDGE15, 26, 012, 01 12 20 34 45 53 03 14 25, 5, 01 12 20 03 14 25 34 45 53",
        "C3D8, HEX8, 12, 032, '', 1, ''",
        "C3D20, HEX20, 25, 032, 01 12 23 30 45 56 67 74 04 15 26 37, 4, 01 12 23 30 04 15 26 37 45 56 67 74",
        "CPS3, TRI3, 5, 012, '', 7, ''",
        "CPS6, TRI6, 22, 012, 01 12 20, 8, 01 12 20",
        "CPS4, QUAD4, 9, 012, '', 9, ''",
        "CPS8, QUAD8, 23, 012, 01 12 23 30, 10, 01 12 23 30",
        "T3D2, LINE2, 3, '', '', 11, ''",
        "T3D3, LINE3, 21, '', 01, 12, 01"
    })
    void everyCellHasItsReadersNodeOrder(
            String type, Shape shape, int vtkType, String vtkFace, String vtkEdges, int frdType, String frdEdges) {
        String deck = oneElement(type, shape);
        String vtu = written(deck, "job-0001.vtu");
        assertThat(array(vtu, "types")).containsExactly(vtkType);
        List<Vec3> points =
                Arrays.stream(array(vtu, "connectivity")).mapToObj(shape::node).toList();
        assertMidsides(shape, points, vtkEdges);
        if (!vtkFace.isEmpty()) {
            Vec3 corner = at(points, vtkFace, 0);
            Vec3 normal = at(points, vtkFace, 1)
                    .minus(corner)
                    .cross(at(points, vtkFace, 2).minus(corner));
            Vec3 outwards = shape.dimension() == 3 ? corner.minus(shape.centre()) : new Vec3(0, 0, 1);
            assertThat(normal.dot(outwards)).isPositive();
        }

        String frd = written(deck, "job.frd");
        assertThat(frd).contains(" -1         1" + "%5d".formatted(frdType) + "    0    1\n -2");
        List<Vec3> nodes = new ArrayList<>();
        for (String line : records(frd, " -2")) {
            for (int column = 3; column < line.length(); column += 10) {
                nodes.add(shape.node(
                        Integer.parseInt(line.substring(column, column + 10).strip()) - 1));
            }
        }
        assertThat(nodes.subList(0, shape.cornerCount()))
                .isEqualTo(IntStream.range(0, shape.cornerCount())
                        .mapToObj(shape::node)
                        .toList());
        assertMidsides(shape, nodes, frdEdges);
    }

    /** The reference element, held at every node. A deck lists a bar's middle node second. */
    private static String oneElement(String type, Shape shape) {
        StringBuilder deck = new StringBuilder("*NODE, NSET=ALL\n");
        for (int node = 0; node < shape.nodeCount(); node++) {
            Vec3 point = shape.node(node);
            deck.append(node + 1 + ", " + point.x() + ", " + point.y() + ", " + point.z() + "\n");
        }
        String nodes = IntStream.rangeClosed(1, shape.nodeCount())
                .mapToObj(Integer::toString)
                .collect(Collectors.joining(", "))
                .replace("15, 16", "15,\n16");
        return deck + "*ELEMENT, TYPE=" + type + ", ELSET=BODY\n1, " + (shape == Shape.LINE3 ? "1, 3, 2" : nodes) + "\n"
                + Decks.STEEL + Decks.SECTION + (shape.dimension() < 3 ? "1\n" : "")
                + Decks.step("*BOUNDARY\nALL, 1, " + (shape.dimension() == 2 ? 2 : 3) + "\n");
    }

    private static Vec3 at(List<Vec3> points, String digits, int index) {
        return points.get(digits.charAt(index) - '0');
    }

    private static void assertMidsides(Shape shape, List<Vec3> points, String edges) {
        assertThat(points).hasSize(shape.nodeCount()).doesNotHaveDuplicates();
        String[] ends = edges.split(" ");
        for (int node = shape.cornerCount(); node < shape.nodeCount(); node++) {
            String edge = ends[node - shape.cornerCount()];
            Vec3 middle = at(points, edge, 0).plus(at(points, edge, 1)).times(0.5);
            assertThat(points.get(node).minus(middle).norm()).as(edge).isZero();
        }
    }

    private static int[] array(String vtu, String name) {
        ByteBuffer bytes = ByteBuffer.wrap(Base64.getDecoder()
                        .decode(vtu.replaceFirst("(?s).*Name=\"" + name + "\"[^>]*>([^<]*)<.*", "$1")))
                .order(ByteOrder.LITTLE_ENDIAN);
        int[] values = new int[bytes.getInt() / Integer.BYTES];
        bytes.asIntBuffer().get(values);
        return values;
    }
}

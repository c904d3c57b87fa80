package org.femadvisor.advisor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.femadvisor.Decks;
import org.femadvisor.Grid;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.format.inp.DeckParser;

/** Seeded properties of the reader and the rules. */
class DeckPropertiesTest {
    private static final List<String> JUNK = List.of(
            "",
            ",",
            "*",
            "**",
            "\"",
            "=",
            "-1",
            "0",
            "1e400",
            "NaN",
            "99999999999",
            "2147483647",
            "A.B.1",
            "\u00e9",
            "*STEP",
            "*END STEP",
            "1e-300",
            "1e90",
            " ");

    @Property(tries = 1500, seed = "7", shrinking = ShrinkingMode.OFF)
    void aMutatedDeckEndsInFindingsOrARefusalAndKeepsItsBytes(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        List<Path> decks = KnowledgeBaseTest.files("knowledge-base", ".inp");
        List<String> lines = new ArrayList<>(Files.readAllLines(decks.get(random.nextInt(decks.size()))));
        List<String> other = Files.readAllLines(decks.get(random.nextInt(decks.size())));
        for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
            int at =
                    lines.size() - 1 - random.nextInt(random.nextBoolean() ? lines.size() : Math.min(25, lines.size()));
            String[] fields = lines.get(at).split(",", -1);
            fields[random.nextInt(fields.length)] =
                    random.nextBoolean() ? JUNK.get(random.nextInt(JUNK.size())) : Integer.toString(random.nextInt(13));
            switch (random.nextInt(5)) {
                case 0 -> lines.remove(at);
                case 1 -> lines.add(at, other.get(other.size() - 1 - random.nextInt(20)));
                case 2 -> Collections.swap(lines, at, random.nextInt(lines.size()));
                default -> lines.set(at, String.join(",", fields));
            }
        }
        byte[] bytes = String.join(random.nextBoolean() ? "\n" : "\r\n", lines)
                .getBytes(random.nextInt(8) == 0 ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
        if (random.nextInt(4) == 0) {
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
        }
        Path path = Decks.write(Path.of("target/test-decks/mutant.inp"), bytes);
        DeckReport report = Decks.ADVISOR.check(path, Options.DEFAULT);
        if (report.refusal().isEmpty()) {
            assertThat(DeckParser.parse(path)
                            .files()
                            .get(0)
                            .edited((number, line) -> line)
                            .bytes())
                    .isEqualTo(bytes);
        } else {
            assertThat(report.refusal()).startsWith(path.toString()).doesNotContain("\n");
        }
    }

    @Property(tries = 150, seed = "11", shrinking = ShrinkingMode.OFF)
    void verdictsSurviveUnitsRotationAndNumbering(@ForAll long seed) {
        Random random = new Random(seed);
        int fault = random.nextInt(9);
        Vec3 rotation = new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
        double[] units = List.of(
                        new double[] {1, 1, 1},
                        new double[] {1e-3, 1e6, 1e12},
                        new double[] {1 / 25.4, 145.038, 93572},
                        new double[] {1, 1e-3, 1e3})
                .get(random.nextInt(4));
        List<String> expected = List.of(List.of(
                        "",
                        "shear-locking",
                        "rigid-body-motion",
                        "rigid-body-motion",
                        "hourglassing",
                        "inverted-element",
                        "distorted-element",
                        "unmerged-nodes",
                        "stiff-simplex")
                .get(fault));
        assertThat(Decks.raised(Decks.check(beam(fault, rotation, units, random))))
                .isEqualTo(fault == 0 ? List.of() : expected);
    }

    /** The units are factors on length, stress and density. */
    private static String beam(int fault, Vec3 rotation, double[] units, Random random) {
        String type = fault == 1 ? "C3D8" : fault == 4 ? "C3D8R" : fault == 8 ? "C3D4" : "C3D8I";
        Vec3 shift = new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).times(500);
        UnaryOperator<Vec3> map =
                p -> new Vec3(100 * p.x() + (fault == 6 ? 80 * p.y() : 0), (fault == 5 ? -10 : 10) * p.y(), 8 * p.z())
                        .rotated(rotation)
                        .plus(shift)
                        .times(units[0]);
        Grid grid = new Grid(type, new int[] {5, 2, 2}, map, false, random.nextInt(1_000_000));
        List<String> cards = new ArrayList<>(List.of(grid.cards().split("(?=\\*ELEMENT)")));
        cards.replaceAll(card -> {
            List<String> lines = new ArrayList<>(card.lines().toList());
            Collections.shuffle(lines.subList(1, lines.size()), random);
            return String.join("\n", lines) + "\n";
        });
        String axes = Stream.of(Vec3.axis(0), Vec3.axis(1))
                .flatMapToDouble(axis -> Arrays.stream(axis.rotated(rotation).toArray()))
                .mapToObj(c -> String.format(Locale.ROOT, "%.12f", c))
                .collect(Collectors.joining(", "));
        return String.join("", cards)
                + (fault == 7
                        ? new Grid(type, new int[] {2, 1, 1}, p -> map.apply(p.plus(Vec3.axis(0))), false, 2_000_000)
                                .cards()
                        : "")
                + grid.nodeSet("HELD", p -> p.x() == 0 && (fault != 3 || p.z() == 0))
                + grid.nodeSet("TIP", p -> p.x() == 1) + "*TRANSFORM, NSET=ALL\n" + axes
                + String.format(
                        Locale.ROOT,
                        "\n*MATERIAL, NAME=M\n*ELASTIC\n%.5e, 0.3\n*DENSITY\n%.5e\n",
                        210000 * units[1],
                        7.85e-9 * units[2])
                + Decks.SECTION
                + "*BOUNDARY\nHELD, 1\nHELD, 3\n" + (fault == 2 ? "" : "HELD, 2\n") + Decks.step("*CLOAD\nTIP, 3, 5\n");
    }
}

package org.femadvisor.fem.assembly;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.femadvisor.Decks;
import org.femadvisor.Grid;
import org.femadvisor.fem.algebra.Dense;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.element.Element;
import org.femadvisor.fem.material.Tangent;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.space.Configuration;
import org.femadvisor.fem.space.Space;
import org.femadvisor.format.inp.dialect.Dialect;
import org.femadvisor.format.inp.dialect.Vocabulary;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class TangentTest {
    private static final String ELASTIC = "*ELASTIC\n1000, 0.3\n";
    private static final List<String> LAWS = List.of(
            "*HYPERELASTIC, NEO HOOKE\n100, 0.002\n",
            "*HYPERELASTIC, MOONEY-RIVLIN\n80, 20, 0.002\n",
            "*HYPERELASTIC, YEOH\n100, -5, 2, 0.002, 0.01, 0.01\n",
            "*HYPERELASTIC, OGDEN, N=2\n150, 1.3, 20, -2, 0.002, 0.01\n",
            "*HYPERELASTIC, STEIN-WRIGGERS\n1000, 0.4\n",
            ELASTIC + "*PLASTIC\n5, 0\n105, 1\n",
            ELASTIC + "*PLASTIC, HARDENING=KINEMATIC\n5, 0\n105, 1\n");

    static Stream<Arguments> cases() {
        Stream<Arguments> elements = Arrays.stream(Dialect.values())
                .flatMap(dialect -> Vocabulary.get().elements(dialect).stream()
                        .filter(type ->
                                ElementKinds.supports(type) && type.family().continuum())
                        .map(type -> Arguments.of(dialect, type.name(), ELASTIC, true)));
        Stream<Arguments> laws = LAWS.stream()
                .flatMap(law -> Stream.of("C3D8", "C3D8I", "C3D10H", "CPS4", "CPE8R", "CAX4H")
                        .flatMap(type -> (law.contains("PLASTIC\n5") || law.contains("KINEMATIC")
                                        ? Stream.of(false, true)
                                        : Stream.of(true))
                                .map(finite -> Arguments.of(Dialect.ABAQUS, type, law, finite))));
        return Stream.concat(elements, laws);
    }

    @ParameterizedTest
    @MethodSource("cases")
    void aContinuumTangentIsTheDerivativeOfTheForces(Dialect dialect, String type, String law, boolean finite) {
        boolean solid = type.contains("C3D");
        Grid grid = new Grid(type, new int[] {1, 1, 1}, p -> EveryElementTest.distorted(p, solid), false, 0);
        compare(
                Decks.read((dialect == Dialect.ABAQUS ? Decks.ABAQUS : "") + grid.cards() + "*MATERIAL, NAME=M\n" + law
                                + Decks.SECTION)
                        .model(),
                finite);
    }

    @ParameterizedTest
    @CsvSource({"T3D2, '1, 2', false", "T3D2, '1, 2', true", "T3D3, '1, 3, 2', true", "SPRINGA, '1, 2', false"})
    void aLineTangentIsTheDerivativeOfTheForces(String type, String nodes, boolean plastic) {
        String section = type.startsWith("T")
                ? "*MATERIAL, NAME=M\n" + (plastic ? LAWS.get(5) : ELASTIC) + Decks.SECTION + "2.\n"
                : "*SPRING, ELSET=BODY\n\n50.\n";
        compare(
                Decks.model("*NODE\n1, 0, 0, 0\n2, 1, 0.5, 0.2\n3, 0.5, 0.3, 0.1\n*ELEMENT, TYPE=" + type
                        + ", ELSET=BODY\n1, " + nodes + "\n" + section),
                true);
    }

    @ParameterizedTest
    @ValueSource(strings = {"S3", "S4", "S6", "S8R", "B31", "B32", "B33"})
    void aBeamsOrShellsTangentIsTheDerivativeOfTheForces(String type) {
        String mesh = type.startsWith("S")
                ? new Grid(
                                type,
                                new int[] {1, 1},
                                p -> new Vec3(p.x(), p.y() + 0.2 * p.x() * p.y(), 0.3 * p.x() * (p.y() + p.x())),
                                true,
                                0)
                        .cards()
                : "*NODE\n1, 0, 0, 0\n2, 1, 0.5, 0.2\n3, 0.5, 0.3, 0.1\n*ELEMENT, TYPE=" + type + ", ELSET=BODY\n1, 1, "
                        + (type.equals("B32") ? "3, 2\n" : "2\n");
        String section = type.startsWith("S")
                ? "*SHELL SECTION, ELSET=BODY, MATERIAL=M, OFFSET=0.3\n0.2\n"
                : "*BEAM SECTION, ELSET=BODY, MATERIAL=M, SECTION=RECT\n0.2, 0.3\n";
        Stream.of(ELASTIC, LAWS.get(5))
                .forEach(law -> compare(Decks.model(mesh + "*MATERIAL, NAME=M\n" + law + section), true));
    }

    private static void compare(Model model, boolean finite) {
        Element element = new Elements(model).get(0);
        Configuration rest = Configuration.initial(Space.of(model)).withFinite(finite);
        Random random = new Random(7);
        double[] state = new double[model.freedomCount()];
        for (int freedom : Space.of(model).freedoms(0)) {
            Vec3 at = model.mesh().position(freedom / 6);
            state[freedom] =
                    new Vec3(0.2 * at.x() + 0.1 * at.y(), -0.1 * at.y() + 0.15 * at.z(), 0.05 * at.x()).get(freedom % 3)
                            + (freedom % 6 < 3 ? 0.005 : 0.4) * random.nextDouble();
        }
        DMatrixRMaj tangent =
                element.respond(rest.displaced(state), Tangent.CONSISTENT).tangent();
        double[] direction =
                random.doubles(Space.of(model).freedoms(0).length, -1, 1).toArray();
        double[] change = new double[state.length];
        Dense.scatter(change, Space.of(model).freedoms(0), direction);
        DoubleFunction<double[]> force =
                step -> element.respond(rest.displaced(Vectors.plus(state, step, change)), Tangent.NONE)
                        .force();
        double[] difference = Vectors.scaled(0.5e5, Vectors.plus(force.apply(1e-5), -1, force.apply(-1e-5)));
        assertThat(Vectors.largest(difference)).isGreaterThan(1);
        assertThat(Dense.times(tangent, direction))
                .containsExactly(difference, within(1e-5 * Vectors.largest(difference)));
    }
}

package org.femadvisor.fem.assembly;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.femadvisor.Decks;
import org.femadvisor.Grid;
import org.femadvisor.fem.algebra.Spectrum;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.material.Tangent;
import org.femadvisor.fem.mesh.ElementType;
import org.femadvisor.fem.mesh.Family;
import org.femadvisor.fem.mesh.Formulation;
import org.femadvisor.fem.mesh.Shape;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.solver.Solution;
import org.femadvisor.fem.space.Configuration;
import org.femadvisor.fem.space.Space;
import org.femadvisor.format.inp.dialect.Dialect;
import org.femadvisor.format.inp.dialect.Vocabulary;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class EveryElementTest {
    static Stream<Arguments> types() {
        return Arrays.stream(Dialect.values())
                .flatMap(dialect -> Vocabulary.get().elements(dialect).stream()
                        .filter(type -> ElementKinds.supports(type)
                                && (type.family().continuum()
                                        || type.family().truss()
                                        || type.family().spring()))
                        .map(type -> Arguments.of(dialect, type.name())));
    }

    /** No edge stays parallel to another, and no face of a brick stays flat. */
    static Vec3 distorted(Vec3 p, boolean solid) {
        return new Vec3(
                2 + p.x() + 0.13 * Math.sin(5 * p.y() + 3 * p.z() + 4 * p.x()),
                p.y() + 0.11 * Math.cos(4 * p.x() + 5 * p.z() - 2 * p.y()),
                solid ? p.z() + 0.09 * Math.sin(7 * p.x() * p.y() + 3 * p.z()) : 0);
    }

    @ParameterizedTest
    @MethodSource("types")
    void passesThePatchTestAndHasItsProperZeroEnergyModes(Dialect dialect, String name) {
        ElementType type = Vocabulary.get().element(name, dialect).orElseThrow();
        String head = dialect == Dialect.ABAQUS ? Decks.ABAQUS : "";
        Model model = type.family().continuum() ? continuumPatch(head, type) : linePatch(head, type);
        DMatrixRMaj stiffness = new Elements(model)
                .get(0)
                .respond(Configuration.initial(Space.of(model)), Tangent.CONSISTENT)
                .tangent();
        double[] eigenvalues = Spectrum.of(stiffness).values();
        double zero = 1e-11 * eigenvalues[eigenvalues.length - 1];
        assertThat(eigenvalues[0]).isGreaterThan(-zero);
        assertThat(Arrays.stream(eigenvalues).filter(value -> value < zero).count())
                .isEqualTo(properModes(type, eigenvalues.length));
    }

    /** The rigid motions, and what too few integration points cannot see: freedoms less points times strains. */
    private static int properModes(ElementType type, int freedoms) {
        int points = type.integrationPoints().size();
        if (!type.family().continuum()) {
            return freedoms - points;
        }
        boolean reduced = type.formulation() == Formulation.REDUCED;
        if (type.family() == Family.AXISYMMETRIC) {
            // One point cannot feel a turn of the section about itself. Four points see 16 strains of 16 freedoms, less
            // one.
            return points == 1 || reduced ? 2 : 1;
        }
        if (type.family().plane()) {
            return 3 + (reduced && type.shape().quadratic() ? 1 : 0);
        }
        // Two points on its axis cannot feel a wedge twist.
        return 6 + (reduced && type.shape().quadratic() ? 6 : 0) + (type.shape() == Shape.WEDGE6 ? 1 : 0);
    }

    private static Model continuumPatch(String head, ElementType type) {
        boolean solid = type.family() == Family.SOLID;
        boolean ring = type.family() == Family.AXISYMMETRIC;
        Vec3[] gradient = {
            new Vec3(1e-3, ring ? 0 : 2e-3, solid ? -1e-3 : 0),
            new Vec3(ring ? 0 : 4e-4, -7e-4, solid ? 3e-4 : 0),
            solid ? new Vec3(5e-4, 6e-4, 9e-4) : Vec3.ZERO
        };
        UnaryOperator<Vec3> field = at -> new Vec3(gradient[0].dot(at), gradient[1].dot(at), gradient[2].dot(at));
        Grid grid = new Grid(
                type.name(), solid ? new int[] {2, 2, 2} : new int[] {3, 2}, p -> distorted(p, solid), false, 0);
        StringBuilder supports = new StringBuilder("*BOUNDARY\n");
        for (int node :
                grid.nodes(p -> IntStream.range(0, solid ? 3 : 2).anyMatch(k -> p.get(k) == 0 || p.get(k) == 1))) {
            IntStream.rangeClosed(1, solid ? 3 : 2)
                    .forEach(k -> supports.append(String.format(
                            Locale.ROOT,
                            "%d, %d, %d, %.12e\n",
                            node,
                            k,
                            k,
                            field.apply(grid.positions().get(node)).get(k - 1))));
        }
        Solution solution =
                Decks.solve(head + grid.cards() + Decks.STEEL + Decks.SECTION + Decks.step(supports.toString()));
        grid.positions()
                .forEach((node, at) -> assertThat(Decks.displacement(solution, node)
                                .minus(field.apply(at))
                                .norm())
                        .isLessThan(1e-12));
        double shear = Decks.MODULUS / (2 + 2 * Decks.POISSON);
        double lame = 2 * shear * Decks.POISSON / (1 - 2 * Decks.POISSON);
        double inPlane = gradient[0].x() + gradient[1].y();
        double third = ring
                ? gradient[0].x()
                : type.family() == Family.PLANE_STRESS ? -lame * inPlane / (lame + 2 * shear) : gradient[2].z();
        double mean = lame * (inPlane + third);
        double[] stress = {
            mean + 2 * shear * gradient[0].x(),
            mean + 2 * shear * gradient[1].y(),
            mean + 2 * shear * third,
            shear * (gradient[0].y() + gradient[1].x()),
            shear * (gradient[0].z() + gradient[2].x()),
            shear * (gradient[1].z() + gradient[2].y())
        };
        Decks.points(solution).forEach(point -> assertThat(point.stress()).containsExactly(stress, within(1e-6)));
        return solution.model();
    }

    /** Two unequal elements in a row, both of stiffness 1 over their length, pulled at the end. */
    private static Model linePatch(String head, ElementType type) {
        String nodes =
                "*NODE, NSET=ALL\n1, 0\n2, 1\n3, 4\n4, 0.5\n5, 2.5\n*ELEMENT, TYPE=" + type.name() + ", ELSET=BODY\n";
        String elements = type.nodeCount() == 1
                ? "1, 3\n"
                : type.nodeCount() == 2 ? "1, 1, 2\n2, 2, 3\n" : "1, 1, 4, 2\n2, 2, 5, 3\n";
        String section = type.family().truss()
                ? "*MATERIAL, NAME=M\n*ELASTIC\n8, 0.3\n" + Decks.SECTION + "0.5\n"
                : "*SPRING, ELSET=BODY\n" + (type.family() == Family.SPRING ? "1, 1\n" : "\n") + type.nodeCount()
                        + ".\n";
        Solution solution = Decks.solve(
                head + nodes + elements + section + "*BOUNDARY\n1, 1\nALL, 2, 3\n" + Decks.step("*CLOAD\n3, 1, 7\n"));
        assertThat(Decks.displacement(solution, 3).x()).isCloseTo(7, withinPercentage(1e-9));
        return solution.model();
    }
}

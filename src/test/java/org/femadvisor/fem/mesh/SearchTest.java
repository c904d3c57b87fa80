package org.femadvisor.fem.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.femadvisor.Decks;
import org.femadvisor.Grid;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.model.Amplitude;
import org.femadvisor.fem.model.Place;
import org.femadvisor.fem.model.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Searches look at few items, and find what a look at all of them would. */
class SearchTest {
    private static final Vec3 TURN = new Vec3(0.3, 0.5, 0.7);
    private static final Vec3 NORMAL = Vec3.axis(2).rotated(TURN);

    private final AtomicInteger visits = new AtomicInteger();

    private static Mesh sheet(String type, int count, UnaryOperator<Vec3> map) {
        return Decks.read(new Grid(type, new int[] {count, count}, map, true, 0).cards())
                .model()
                .mesh();
    }

    private static List<Face> tops(Mesh mesh) {
        return IntStream.range(0, mesh.elementCount())
                .mapToObj(element -> new Face(element, Face.TOP))
                .toList();
    }

    /** A skew plane of 10,000 faces, which counts each node whose position a search asks for. */
    private FaceSearch plane() {
        Mesh mesh = sheet("S4", 100, point -> point.times(100).rotated(TURN));
        FaceSearch search = new FaceSearch(mesh, tops(mesh), node -> {
            visits.incrementAndGet();
            return mesh.position(node);
        });
        visits.set(0);
        return search;
    }

    @Test
    void aDistantPointIsProjectedOnFewFaces() {
        FaceSearch.Hit hit = plane().nearest(
                        new Vec3(40.5, 60.5, 500).rotated(TURN), Double.POSITIVE_INFINITY, face -> true)
                .orElseThrow();
        assertThat(hit.distance()).isCloseTo(500, within(1e-6));
        assertThat(visits.get() / 4).isBetween(1, 20);
    }

    @Test
    void onlyTheFacesOnALineAreCandidates() {
        assertThat(plane().alongLine(
                                new Vec3(40.5, 60.5, 500).rotated(TURN),
                                0.7,
                                new FaceSearch.Filter(NORMAL.times(-1), -0.3, face -> true)))
                .hasSize(9);
    }

    @Test
    void facesThatLookAwayAreNotVisited() {
        FaceSearch.Filter facing = new FaceSearch.Filter(NORMAL, -0.3, face -> visits.incrementAndGet() > 0);
        assertThat(plane().nearest(Vec3.ZERO, Double.POSITIVE_INFINITY, facing)).isEmpty();
        assertThat(visits).hasValue(0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"S3", "S4", "S6", "S8"})
    void theBoundsHideNoFaceOfAWavySurface(String type) {
        Mesh mesh = sheet(type, 10, p -> new Vec3(10 * p.x(), 10 * p.y(), Math.sin(7 * p.x()) * Math.cos(5 * p.y())));
        FaceSearch all = new FaceSearch(mesh, tops(mesh));
        List<FaceSearch> single = tops(mesh).stream()
                .map(face -> new FaceSearch(mesh, List.of(face)))
                .toList();
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 100; trial++) {
            Vec3 point = Vec3.of(random.doubles(3, -3, 12).toArray(), 0);
            FaceSearch.Filter filter = new FaceSearch.Filter(
                    Vec3.of(random.doubles(3, -1, 1).toArray(), 0).unit(), 0, face -> true);
            assertThat(distance(all, point, filter))
                    .isEqualTo(single.stream()
                            .mapToDouble(search -> distance(search, point, filter))
                            .min()
                            .orElseThrow());
        }
    }

    private static double distance(FaceSearch search, Vec3 point, FaceSearch.Filter filter) {
        return search.nearest(point, Double.POSITIVE_INFINITY, filter)
                .map(FaceSearch.Hit::distance)
                .orElse(Double.POSITIVE_INFINITY);
    }

    @Test
    void aLongAmplitudeIsReadAtAndBetweenItsPoints() {
        Table squares = new Table(
                new Place("job.inp", 1),
                IntStream.range(0, 1001).asDoubleStream().toArray(),
                IntStream.range(0, 1001).mapToObj(k -> new double[] {k * k}).toArray(double[][]::new));
        Amplitude straight = new Amplitude(squares, false, false, 0);
        Amplitude smooth = new Amplitude(squares, false, true, 0);
        for (int k = 0; k < 1000; k++) {
            assertThat(smooth.at(k, 0)).isEqualTo(k * k);
            assertThat(straight.at(k + 0.25, 0)).isEqualTo(k * k + 0.25 * (2 * k + 1));
            // 10 s^3 - 15 s^4 + 6 s^5 is 53 / 512 at a quarter.
            assertThat(smooth.at(k + 0.25, 0)).isEqualTo(k * k + 53.0 / 512 * (2 * k + 1));
        }
        assertThat(smooth.at(-1, 0)).isZero();
        assertThat(smooth.at(2000, 0)).isEqualTo(1e6);
    }
}

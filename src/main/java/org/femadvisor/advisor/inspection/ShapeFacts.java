package org.femadvisor.advisor.inspection;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.femadvisor.advisor.fact.Fact;
import org.femadvisor.advisor.fact.Inversion;
import org.femadvisor.advisor.fact.Limits;
import org.femadvisor.advisor.fact.MidsideOrder;
import org.femadvisor.advisor.fact.PlanePosition;
import org.femadvisor.advisor.fact.Quality;
import org.femadvisor.advisor.fact.Spread;
import org.femadvisor.advisor.fact.Words;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.mesh.Family;
import org.femadvisor.fem.mesh.Mesh;
import org.femadvisor.fem.mesh.Quadrature;
import org.femadvisor.fem.mesh.Shape;
import org.femadvisor.fem.model.Place;
import org.femadvisor.format.inp.Reading;

/** Inverted, misnumbered and distorted elements, region by region. */
public final class ShapeFacts {
    /** A Jacobian below this share of the cell's size is zero. */
    private static final double NO_VOLUME = 1e-13;

    private static final List<ShapeMetric> METRICS = List.of(ShapeMetric.values());

    private final Mesh mesh;
    private final Map<Integer, Vec3> moved;
    private final Regions.Members region;
    private final Shape shape;
    private final float[][] values;

    private ShapeFacts(Reading reading, Regions.Members region) {
        this.mesh = reading.model().mesh();
        this.moved = reading.movedByTies();
        this.region = region;
        shape = region.type().shape();
        values = new float[METRICS.size()][region.elements().length];
    }

    static List<Fact> of(Reading reading, Regions regions, Limits limits) {
        double offPlane = limits.value("off-plane");
        return regions.all().stream()
                .filter(region -> region.structural()
                        && region.type().shape().dimension() > 1
                        && region.type().family() != Family.RIGID)
                .flatMap(region -> new ShapeFacts(reading, region).facts(offPlane).stream())
                .toList();
    }

    /** The elements of a region that have an inversion pattern or a midside order. */
    public static int[] withFault(Reading reading, Regions.Members region, String fault) {
        ShapeFacts facts = new ShapeFacts(reading, region);
        return IntStream.range(0, region.elements().length)
                .filter(index -> facts.measure(index, true).equals(fault))
                .map(index -> region.elements()[index])
                .toArray();
    }

    private List<Fact> facts(double offPlane) {
        List<Fact> facts = new ArrayList<>();
        boolean oriented = region.type().family() == Family.SOLID;
        if (region.type().family().plane()) {
            PlanePosition position = position();
            facts.add(position);
            // Gmsh gives surfaces in space the names of plane elements.
            oriented = position.offPlane() < offPlane;
        }
        boolean signed = oriented;
        int[] elements = region.elements();
        String[] faults = IntStream.range(0, elements.length)
                .parallel()
                .mapToObj(index -> measure(index, signed))
                .toArray(String[]::new);
        Map<String, IntArrayList> byFault = new LinkedHashMap<>();
        for (int i = 0; i < faults.length; i++) {
            if (!faults[i].isEmpty()) {
                byFault.computeIfAbsent(faults[i], key -> new IntArrayList()).add(elements[i]);
            }
        }
        byFault.forEach((fault, members) -> {
            Place place = mesh.place(members.get(0));
            String examples = Inspection.examples(mesh, members.toArray());
            facts.add(
                    Character.isDigit(fault.charAt(0))
                            ? new MidsideOrder(region.name(), place, fault, members.size(), examples)
                            : new Inversion(region.name(), place, fault, members.size(), examples));
        });
        for (int metric = 0; metric < values.length; metric++) {
            Spread spread = new Spread(
                    mesh, elements, values[metric], METRICS.get(metric).lowIsBad());
            if (!Double.isNaN(spread.worst())) {
                facts.add(new Quality(region.name(), Words.id(METRICS.get(metric)), spread.worst(), spread));
            }
        }
        return facts;
    }

    private PlanePosition position() {
        int[] nodes = mesh.nodesOf(region.elements());
        double size = Math.max(2 * mesh.radius(nodes), Double.MIN_NORMAL);
        DoubleSummaryStatistics heights = Arrays.stream(nodes)
                .mapToDouble(node -> mesh.position(node).z())
                .summaryStatistics();
        return new PlanePosition(
                region.name(),
                region.place(),
                (heights.getMax() - heights.getMin()) / size,
                Arrays.stream(nodes)
                                .mapToDouble(node -> mesh.position(node).x())
                                .min()
                                .orElse(0)
                        / size);
    }

    /** Fills in an element's measures, and returns its inversion pattern or midside order, or nothing. */
    private String measure(int index, boolean signed) {
        int[] nodes = mesh.nodes(region.elements()[index]);
        double[] coordinates = mesh.coordinates(nodes);
        int[] order = shape.quadratic() ? CellMeasures.midsideOrder(shape, coordinates) : new int[0];
        CellMeasures.JacobianRange jacobian = signed
                ? CellMeasures.jacobians(region.type().integrationPoints(), coordinates)
                : CellMeasures.JacobianRange.UNSIGNED;
        if (order.length == 0 && !(jacobian.least() <= NO_VOLUME)) {
            CellMeasures.Values measures = CellMeasures.of(shape, coordinates, jacobian.least() / jacobian.greatest());
            for (int metric = 0; metric < values.length; metric++) {
                values[metric][index] = (float) METRICS.get(metric).of(measures);
            }
            return "";
        }
        for (float[] ofMetric : values) {
            ofMetric[index] = Float.NaN;
        }
        if (order.length == 0) {
            return pattern(nodes, coordinates);
        }
        return Arrays.stream(order)
                .mapToObj(position -> Integer.toString(position + 1))
                .collect(Collectors.joining(" "));
    }

    private String pattern(int[] nodes, double[] coordinates) {
        double[] original = coordinates.clone();
        for (int i = 0; i < nodes.length; i++) {
            System.arraycopy(
                    moved.getOrDefault(nodes[i], mesh.position(nodes[i])).toArray(), 0, original, 3 * i, 3);
        }
        if (CellMeasures.jacobians(region.type().integrationPoints(), original).least() > NO_VOLUME) {
            return "tie";
        }
        CellMeasures.JacobianRange straight = CellMeasures.jacobians(Quadrature.full(shape.linear()), coordinates);
        if (straight.least() > NO_VOLUME) {
            return "midside";
        }
        if (straight.greatest() < -NO_VOLUME) {
            return "mirrored";
        }
        return straight.least() >= -NO_VOLUME && straight.greatest() <= NO_VOLUME ? "flat" : "tangled";
    }
}

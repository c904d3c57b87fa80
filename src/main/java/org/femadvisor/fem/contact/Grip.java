package org.femadvisor.fem.contact;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.element.Piece;

/** The state of all contacts at some displacements. */
public final class Grip {
    public static final Grip NONE = new Grip(Map.of(), 0);

    /** Shares of a face's size: how deep a step may drive open contacts in, and how deep one that has to close a gap. */
    private static final double DEEPEST = 0.4;

    private static final double SEATED = 0.01;

    final Map<Long, Spot> spots;
    private final int switches;

    Grip(Map<Long, Spot> spots, int switches) {
        this.spots = spots;
        this.switches = switches;
    }

    private Stream<Spot> closed() {
        return spots.values().stream().filter(Spot::closed);
    }

    /** How many spots have opened, closed, stuck or slipped since the last iteration. */
    public int switches() {
        return switches;
    }

    /** Whether the forces are those of the stated laws. */
    public boolean exact() {
        return spots.values().stream().allMatch(Spot::exact);
    }

    /** Adds the forces with which the contacts resist. */
    public void addPressure(double[] forces) {
        closed().forEach(spot -> spot.add(forces, spot.link().normal().times(-spot.pressure())));
    }

    public void addFriction(double[] forces) {
        closed().forEach(spot -> spot.add(forces, spot.shear()));
    }

    /** The freedoms of each spot that is closed, or open by less than a share of its size. */
    public Stream<List<Integer>> groups(double reach) {
        return spots.values().stream()
                .filter(spot -> spot.closed()
                        || spot.overclosure() > -reach * spot.link().size())
                .map(spot -> Arrays.stream(spot.link().freedoms()).boxed().toList());
    }

    public Stream<Piece> stiffness() {
        return closed().map(Spot::stiffness);
    }

    /** The energy that the overclosures store; exact for linear laws. */
    public double energy() {
        return closed().mapToDouble(spot -> spot.link().area()
                        * spot.pressure()
                        * spot.pressure()
                        / Math.max(2 * spot.slope(), Double.MIN_NORMAL))
                .sum();
    }

    /** The deepest overclosure, as a share of the faces' size. */
    public double penetration() {
        return closed().mapToDouble(
                        spot -> Math.max(0, spot.overclosure()) / spot.link().size())
                .max()
                .orElse(0);
    }

    /** Whether friction has given way wherever surfaces touch. */
    public boolean sliding() {
        return closed().noneMatch(spot -> spot.status() == Spot.Status.STICKING)
                && closed().anyMatch(spot -> spot.shear().norm() > 0);
    }

    public int touching() {
        return (int) closed().count();
    }

    /** The pressure at each slave node. One with a sliver of area, as on an axis, takes the mean with its neighbours. */
    public double[] pressures(int nodeCount) {
        double[] pressures = new double[nodeCount];
        spots.forEach((key, spot) -> {
            if (spot.closed()) {
                List<Spot> around = Arrays.stream(spot.link().nodes())
                        .mapToObj(node -> spots.get(key - spot.link().slave() + node))
                        .filter(Objects::nonNull)
                        .toList();
                List<Spot> used = around.stream()
                                .anyMatch(other ->
                                        other.link().area() > 4.5 * spot.link().area())
                        ? around
                        : List.of(spot);
                pressures[spot.link().slave()] += used.stream()
                                .mapToDouble(
                                        each -> each.pressure() * each.link().area())
                                .sum()
                        / used.stream().mapToDouble(each -> each.link().area()).sum();
            }
        });
        return pressures;
    }

    /**
     * The multiple of a change of displacements to take. It stops before surfaces pass through each other. For a part
     * that is adrift it is the one that just seats it, however long the change is.
     */
    public double stride(double[] change, boolean adrift) {
        double share = adrift ? Double.POSITIVE_INFINITY : 1;
        double size = 0;
        double noise = 1e-4 * Vectors.largest(change);
        for (Spot spot : spots.values()) {
            double closing = -spot.link().normal().dot(spot.link().relative(change));
            size = Math.max(size, spot.link().size());
            if (!spot.closed() && closing > noise) {
                share = Math.min(
                        share, ((adrift ? SEATED : DEEPEST) * spot.link().size() - spot.overclosure()) / closing);
            }
        }
        return Double.isFinite(share) ? share : SEATED * size / Vectors.largest(change);
    }
}

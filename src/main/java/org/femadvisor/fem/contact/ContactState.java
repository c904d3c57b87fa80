package org.femadvisor.fem.contact;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.femadvisor.fem.algebra.LocalMatrix;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.assembly.Assembly;
import org.femadvisor.fem.assembly.Contribution;
import org.femadvisor.fem.assembly.Stiffness;

/** The state of all contacts at some displacements. */
public final class ContactState implements Contribution {
    public static final ContactState NONE = new ContactState(Map.of(), 0);

    /** Shares of a face's size: how deep a step may drive open contacts in, and how deep one that has to close a gap. */
    private static final double DEEPEST = 0.4;

    private static final double SEATED = 0.01;

    final Map<Long, ContactPoint> points;
    private final int switches;

    ContactState(Map<Long, ContactPoint> points, int switches) {
        this.points = points;
        this.switches = switches;
    }

    private Stream<ContactPoint> closed() {
        return points.values().stream().filter(ContactPoint::closed);
    }

    /** How many points have opened, closed, stuck or slipped since the last iteration. */
    public int switches() {
        return switches;
    }

    /** Whether the forces are those of the stated laws. */
    public boolean exact() {
        return points.values().stream().allMatch(ContactPoint::exact);
    }

    @Override
    public void addTo(Assembly sum) {
        closed().forEach(point -> point.add(
                sum.resisting(), point.link().normal().times(-point.pressure().value())));
        addFriction(sum.resisting());
        Stiffness stiffness = sum.stiffness();
        if (stiffness != null) {
            stiffness().forEach(stiffness::addWhole);
        }
    }

    public void addFriction(double[] forces) {
        closed().forEach(point -> point.add(forces, point.shear()));
    }

    /** The freedoms of each point that is closed, or open by less than a share of its size. */
    public Stream<List<Integer>> groups(double reach) {
        return points.values().stream()
                .filter(point -> point.closed()
                        || point.overclosure() > -reach * point.link().size())
                .map(point -> Arrays.stream(point.link().freedoms()).boxed().toList());
    }

    public Stream<LocalMatrix> stiffness() {
        return closed().map(ContactPoint::stiffness);
    }

    /** The energy that the overclosures store; exact for linear laws. */
    public double energy() {
        return closed().mapToDouble(point -> point.link().area()
                        * point.pressure().value()
                        * point.pressure().value()
                        / Math.max(2 * point.pressure().slope(), Double.MIN_NORMAL))
                .sum();
    }

    /** The deepest overclosure, as a share of the faces' size. */
    public double penetration() {
        return closed().mapToDouble(
                        point -> Math.max(0, point.overclosure()) / point.link().size())
                .max()
                .orElse(0);
    }

    /** Whether friction has given way wherever surfaces touch. */
    public boolean sliding() {
        return closed().noneMatch(point -> point.status() == ContactPoint.Status.STICKING)
                && closed().anyMatch(point -> point.shear().norm() > 0);
    }

    public int touching() {
        return (int) closed().count();
    }

    /** The pressure at each slave node. One with a sliver of area, as on an axis, takes the mean with its neighbours. */
    public double[] pressures(int nodeCount) {
        double[] pressures = new double[nodeCount];
        points.forEach((key, point) -> {
            if (point.closed()) {
                List<ContactPoint> around = Arrays.stream(point.link().nodes())
                        .mapToObj(node -> points.get(key - point.link().slave() + node))
                        .filter(Objects::nonNull)
                        .toList();
                List<ContactPoint> used = around.stream()
                                .anyMatch(other ->
                                        other.link().area() > 4.5 * point.link().area())
                        ? around
                        : List.of(point);
                pressures[point.link().slave()] += used.stream()
                                .mapToDouble(each ->
                                        each.pressure().value() * each.link().area())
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
    public double admissibleShare(double[] change, boolean adrift) {
        double share = adrift ? Double.POSITIVE_INFINITY : 1;
        double size = 0;
        double noise = 1e-4 * Vectors.largest(change);
        for (ContactPoint point : points.values()) {
            double closing = -point.link().normal().dot(point.link().relative(change));
            size = Math.max(size, point.link().size());
            if (!point.closed() && closing > noise) {
                share = Math.min(
                        share, ((adrift ? SEATED : DEEPEST) * point.link().size() - point.overclosure()) / closing);
            }
        }
        return Double.isFinite(share) ? share : SEATED * size / Vectors.largest(change);
    }
}

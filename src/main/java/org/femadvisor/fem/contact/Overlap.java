package org.femadvisor.fem.contact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.mesh.Quadrature;
import org.femadvisor.fem.mesh.Shape;
import org.femadvisor.fem.mesh.ShapePoint;

/** Integration points on the part of a slave face that a master face covers, seen along the slave's normal. */
final class Overlap {
    /** A point in the slave's mean plane with its share of the area, or of the length. */
    record Point(Vec3 position, double weight) {}

    private static final double SLIVER = 1e-7;

    private Overlap() {}

    static List<Point> of(ContactFace slave, ContactFace master) {
        Vec3 normal = slave.outward();
        IntFunction<Vec3> own =
                corner -> slave.corner(corner).minus(slave.centre()).across(normal);
        List<Vec3> polygon = IntStream.range(0, master.shape().cornerCount())
                .mapToObj(corner -> master.corner(corner).minus(slave.centre()).across(normal))
                .toList();
        int corners = slave.shape().cornerCount();
        for (int edge = 0; edge < corners; edge++) {
            Vec3 start = own.apply(edge);
            Vec3 inward = corners == 2
                    ? start.times(-1)
                    : start.times(-1)
                            .across(own.apply((edge + 1) % corners).minus(start).unit());
            polygon = clip(polygon, start, inward.unit());
        }
        List<Point> points = new ArrayList<>();
        if (corners == 2 && polygon.size() > 1) {
            Comparator<Vec3> order = Comparator.comparingDouble(own.apply(0)::dot);
            add(
                    points,
                    slave,
                    Shape.LINE2,
                    3,
                    List.of(Collections.min(polygon, order), Collections.max(polygon, order)));
        }
        for (int k = 2; corners > 2 && k < polygon.size(); k++) {
            add(
                    points,
                    slave,
                    Shape.TRI3,
                    slave.shape().quadratic() || master.shape().quadratic() ? 3 : 2,
                    List.of(polygon.get(0), polygon.get(k - 1), polygon.get(k)));
        }
        return points;
    }

    /** Sutherland and Hodgman's step: the part of a polygon on the inner side of a line. */
    private static List<Vec3> clip(List<Vec3> polygon, Vec3 start, Vec3 inward) {
        List<Vec3> kept = new ArrayList<>();
        for (int k = 0; k < polygon.size(); k++) {
            Vec3 from = polygon.get(k);
            Vec3 to = polygon.get((k + 1) % polygon.size());
            double here = from.minus(start).dot(inward);
            double there = to.minus(start).dot(inward);
            if (here >= 0) {
                kept.add(from);
            }
            if ((here >= 0) != (there >= 0)) {
                kept.add(from.plus(to.minus(from).times(here / (here - there))));
            }
        }
        return kept;
    }

    private static void add(List<Point> points, ContactFace slave, Shape cell, int order, List<Vec3> corners) {
        double[] coordinates = corners.stream()
                .flatMapToDouble(corner -> Arrays.stream(corner.toArray()))
                .toArray();
        for (ShapePoint point : Quadrature.of(cell, order)) {
            if (point.measure(coordinates) > SLIVER * Math.pow(slave.radius(), cell.dimension())) {
                points.add(new Point(
                        point.position(coordinates).plus(slave.centre()), point.weight() * point.measure(coordinates)));
            }
        }
    }
}

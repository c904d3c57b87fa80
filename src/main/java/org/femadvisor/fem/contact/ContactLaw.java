package org.femadvisor.fem.contact;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.Stream;
import org.femadvisor.fem.assembly.Elements;
import org.femadvisor.fem.mesh.Face;
import org.femadvisor.fem.mesh.Quadrature;
import org.femadvisor.fem.mesh.ShapePoint;
import org.femadvisor.fem.model.Constraint;
import org.femadvisor.fem.model.Interaction;
import org.femadvisor.fem.model.Model;

/**
 * A contact law made ready for computing.
 *
 * @param penalty the stiffness that stands in for a hard law
 */
public record ContactLaw(Interaction stated, double penalty) {
    /** A pressure, and its slope by the overclosure. */
    public record Pressure(double value, double slope) {
        static final Pressure NONE = new Pressure(0, 0);
    }

    private static final double HUNDRED = Math.log(100);

    /** For each pair, the pressure per displacement with which the softer of the two surfaces' own elements answer. */
    public static double[] beddings(Elements elements, List<Constraint.Contact> pairs) {
        IdentityHashMap<List<Face>, Double> known = new IdentityHashMap<>();
        return pairs.stream()
                .mapToDouble(pair -> Stream.of(pair.slaveFaces(), pair.masterFaces())
                        .mapToDouble(faces -> known.computeIfAbsent(faces, key -> bedding(elements, key)))
                        .filter(Double::isFinite)
                        .min()
                        .orElse(1))
                .toArray();
    }

    /** Infinite for faces without stiffness. */
    public static double bedding(Elements elements, List<Face> faces) {
        Model model = elements.model();
        double[] each = faces.stream()
                .filter(face -> elements.stiff(face.element()))
                .mapToDouble(face -> {
                    ShapePoint centre =
                            Quadrature.of(model.mesh().shape(face), 1).get(0);
                    double[] coordinates = model.mesh().coordinates(model.mesh().nodes(face));
                    double area = centre.weight() * centre.measure(coordinates);
                    double breadth = model.breadth(face.element(), centre.position(coordinates));
                    return elements.material(face.element()).modulus()
                            * (face.side() < 0 ? breadth / area : area * breadth / model.volume(face.element()));
                })
                .sorted()
                .toArray();
        return each.length == 0 ? Double.POSITIVE_INFINITY : each[each.length / 2];
    }

    boolean tied() {
        return stated.law() == Interaction.Law.TIED;
    }

    public Pressure at(double overclosure) {
        double slope = stated.hard() ? penalty : stated.constant(0);
        return switch (stated.law()) {
            case HARD, LINEAR, TIED ->
                overclosure >= 0 || tied() ? new Pressure(slope * overclosure, slope) : Pressure.NONE;
            case ROUNDED -> rounded(overclosure, slope);
            case EXPONENTIAL -> {
                double pressure = overclosure < -3 * stated.constant(0)
                        ? 0
                        : stated.constant(1) * Math.exp(growth() * overclosure);
                yield new Pressure(pressure, growth() * pressure);
            }
            case SOFTENED -> {
                double x = Math.max(0, 1 + growth() * overclosure);
                double scale = stated.constant(1) / Math.expm1(1);
                yield new Pressure(scale * x * Math.expm1(x), scale * growth() * (Math.expm1(x) + x * Math.exp(x)));
            }
            case TABULAR -> {
                double[] points = stated.curve().arguments();
                double last = points[points.length - 1];
                double rise = stated.curve().slope(Math.min(overclosure, Math.nextDown(last)));
                yield new Pressure(stated.curve().at(overclosure)[0] + rise * Math.max(0, overclosure - last), rise);
            }
        };
    }

    /** The tension of the rounded corner fades out over a few times its width. */
    private Pressure rounded(double overclosure, double slope) {
        double x = overclosure * slope / (Math.PI * stated.constant(1));
        double step = 0.5 + Math.atan(x) / Math.PI;
        double fade = x >= 0 ? 1 : Math.exp(-x * x / 400);
        return x < -60
                ? Pressure.NONE
                : new Pressure(slope * overclosure * step * fade, slope * fade * (step + x / (Math.PI * (1 + x * x))));
    }

    /** The exponent per overclosure; zero for the laws that have none. */
    private double growth() {
        return switch (stated.law()) {
            case EXPONENTIAL -> HUNDRED / stated.constant(0);
            case SOFTENED -> 1 / stated.constant(0);
            default -> 0;
        };
    }

    /** Where to linearise next. An exponential law goes only as far as gives the pressure that its last tangent predicts. */
    double about(double overclosure, double earlier) {
        double from = Math.max(earlier, 0);
        double leap = growth() * (overclosure - from);
        return leap > 0.5 ? from + Math.log1p(leap) / growth() : overclosure;
    }

    /** Zero if the stick slope is constant. */
    double elasticSlip(NodalGap link) {
        if (tied()) {
            return 0;
        }
        return stated.elasticSlip() < 0 ? -stated.elasticSlip() * link.size() / Math.sqrt(2) : stated.elasticSlip();
    }

    double stickSlope() {
        if (stated.stickSlope() > 0) {
            return stated.stickSlope();
        }
        if (!tied()) {
            return penalty / 10;
        }
        return stated.hard() ? penalty : stated.constant(0);
    }
}

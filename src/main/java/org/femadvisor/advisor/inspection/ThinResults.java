package org.femadvisor.advisor.inspection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.femadvisor.advisor.fact.Fact;
import org.femadvisor.advisor.fact.Flexure;
import org.femadvisor.advisor.fact.Limits;
import org.femadvisor.advisor.fact.ModeResolution;
import org.femadvisor.advisor.fact.ProfileTwist;
import org.femadvisor.fem.algebra.Dense;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.assembly.Elements;
import org.femadvisor.fem.element.PointResult;
import org.femadvisor.fem.material.Voigt;
import org.femadvisor.fem.mesh.Family;
import org.femadvisor.fem.mesh.Mesh;
import org.femadvisor.fem.mesh.Shape;
import org.femadvisor.fem.model.CrossSection;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.post.Snapshot;
import org.femadvisor.fem.procedure.Modes;
import org.femadvisor.fem.solver.Solution;

/** What states and modes show of beams and shells. */
public final class ThinResults {
    private ThinResults() {}

    private static Stream<Regions.Members> thin(Regions regions, Elements elements) {
        return regions.all().stream()
                .filter(region -> region.type().family().structural() && elements.stiff(region.elements()[0]));
    }

    static List<Fact> flexures(Snapshot snapshot, Regions regions) {
        Solution solution = snapshot.solution();
        return thin(regions, solution.elements())
                .<Fact>map(region -> {
                    double all = Double.MIN_NORMAL;
                    double even = Double.MIN_NORMAL;
                    double axial = 0;
                    double torsion = 0;
                    for (int element : region.elements()) {
                        List<PointResult> points = snapshot.points(element);
                        int across = points.size()
                                / solution.elements().rule(element).size();
                        for (int first = 0; first < points.size(); first += across) {
                            double[] sum = new double[6];
                            double volume = 0;
                            for (PointResult point : points.subList(first, first + across)) {
                                Vectors.add(sum, point.volume(), point.stress());
                                volume += point.volume();
                                double whole = Math.pow(Voigt.vonMises(point.stress()), 2);
                                double normal = Math.pow(point.stress()[0] + point.stress()[1] + point.stress()[2], 2);
                                all += point.volume() * whole;
                                axial += point.volume() * normal;
                                torsion = Math.max(torsion, whole - normal);
                            }
                            even += Math.pow(Voigt.vonMises(sum), 2) / volume;
                        }
                    }
                    boolean twists = region.type().family() == Family.BEAM && all > Double.MIN_NORMAL;
                    return new Flexure(
                            region.name(),
                            solution.step().number(),
                            1 - even / all,
                            twists ? 1 - axial / all : 0,
                            twists ? Math.sqrt(torsion) : 0);
                })
                .toList();
    }

    /** Rigid modes are left out, and regions that hardly take part in a mode. */
    public static List<Fact> resolutions(Modes modes, Regions regions, Limits limits) {
        double participation = limits.value("mode-participation");
        List<Fact> facts = new ArrayList<>();
        int[] flexible = modes.flexible().limit(50).toArray();
        for (int mode : flexible) {
            Solution shape = modes.shapes().get(mode);
            thin(regions, shape.elements()).limit(50).forEach(region -> {
                double count = perHalfWave(shape, region, participation);
                if (Double.isFinite(count)) {
                    facts.add(new ModeResolution(
                            region.name(), modes.step().number(), mode + 1, mode == flexible[0], count));
                }
            });
        }
        return facts;
    }

    /** How much each profile that can warp twists in the lowest mode that is not rigid. */
    public static List<Fact> twists(Modes modes, Regions regions) {
        return modes.flexible()
                .limit(1)
                .mapToObj(modes.shapes()::get)
                .flatMap(mode -> twists(mode, regions).stream())
                .toList();
    }

    private static List<Fact> twists(Solution mode, Regions regions) {
        Map<Regions.Members, CrossSection.Profile> warping = new LinkedHashMap<>();
        thin(regions, mode.elements()).forEach(region -> {
            if (region.section() != null
                    && region.section().across() instanceof CrossSection.Profile profile
                    && profile.warpingConstant() > 0) {
                warping.put(region, profile);
            }
        });
        if (warping.isEmpty()) {
            return List.of();
        }
        double work = Arrays.stream(mode.elements().active())
                .mapToDouble(element -> Vectors.dot(
                        mode.response(element).force(),
                        Dense.gather(
                                mode.configuration().displacement(),
                                mode.space().freedoms(element))))
                .sum();
        return warping.entrySet().stream()
                .<Fact>map(entry -> twist(mode, entry.getKey(), entry.getValue(), work))
                .toList();
    }

    /** The twist's wave number k follows from the integrals of its square and of its slope's square. Warping adds E Cw k^2 to G J. */
    private static ProfileTwist twist(
            Solution mode, Regions.Members region, CrossSection.Profile profile, double work) {
        Mesh mesh = mode.model().mesh();
        double[] displacement = mode.configuration().displacement();
        double squares = Double.MIN_NORMAL;
        double slopes = 0;
        for (int element : region.elements()) {
            Vec3 chord = mesh.position(mesh.node(element, 1)).minus(mesh.position(mesh.node(element, 0)));
            double first = Vec3.of(displacement, Model.freedom(mesh.node(element, 0), 3))
                    .dot(chord.unit());
            double second = Vec3.of(displacement, Model.freedom(mesh.node(element, 1), 3))
                    .dot(chord.unit());
            squares += (first * first + first * second + second * second) / 3 * chord.norm();
            slopes += Math.pow(second - first, 2) / chord.norm();
        }
        double torsion = slopes
                * profile.torsionConstant()
                * mode.elements()
                        .material(region.elements()[0])
                        .moduli(Double.NEGATIVE_INFINITY)
                        .get(3, 3);
        return new ProfileTwist(
                region.name(),
                mode.step().number(),
                torsion / work,
                Math.pow(profile.warpingLength(), 2) * slopes / squares,
                profile.warpingLength() / profile.depth());
    }

    /** A wave that advances by the phase p over an edge has tan(p / 2) = difference / sum of its ends' rotations or displacements. */
    private static double perHalfWave(Solution mode, Regions.Members region, double participation) {
        Mesh mesh = mode.model().mesh();
        Shape shape = region.type().shape();
        double[] displacement = mode.configuration().displacement();
        double difference = 0;
        double sum = 0;
        double peak = 0;
        for (int element : region.elements()) {
            double steepestDifference = 0;
            double steepestSum = 0;
            for (int edge = 0; edge < shape.edgeCount(); edge++) {
                int a = mesh.node(element, shape.edgeEnd(edge, 0));
                int b = mesh.node(element, shape.edgeEnd(edge, 1));
                double length = mesh.position(a).minus(mesh.position(b)).norm();
                Vec3 first = Vec3.of(displacement, Model.freedom(a, 3)).times(length);
                Vec3 second = Vec3.of(displacement, Model.freedom(b, 3)).times(length);
                if (first.minus(second).norm() >= steepestDifference) {
                    steepestDifference = first.minus(second).norm();
                    steepestSum = first.plus(second).norm();
                }
            }
            difference += steepestDifference * steepestDifference;
            sum += steepestSum * steepestSum;
            peak = Math.max(peak, steepestDifference);
        }
        return peak > participation * mode.largestDisplacement()
                ? Math.PI / (2 * Math.atan2(Math.sqrt(difference), Math.sqrt(sum)))
                : Double.NaN;
    }
}

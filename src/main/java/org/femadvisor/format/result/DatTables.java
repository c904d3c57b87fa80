package org.femadvisor.format.result;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.femadvisor.fem.algebra.Dense;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.element.PointResult;
import org.femadvisor.fem.element.Response;
import org.femadvisor.fem.element.structural.Structural;
import org.femadvisor.fem.element.thermal.Conductor;
import org.femadvisor.fem.material.Voigt;
import org.femadvisor.fem.mesh.ElementType;
import org.femadvisor.fem.mesh.Formulation;
import org.femadvisor.fem.model.Frame;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.model.Printout;
import org.femadvisor.fem.model.Section;
import org.femadvisor.fem.model.Step;
import org.femadvisor.fem.procedure.Modes;
import org.femadvisor.fem.solver.Solution;
import org.femadvisor.format.inp.dialect.Dialect;
import org.jspecify.annotations.Nullable;

/** Writes *NODE PRINT and *EL PRINT tables in CalculiX's layout. */
final class DatTables {
    private static final Map<String, String> TITLES = Map.ofEntries(
            Map.entry("U", "displacements (vx,vy,vz)"),
            Map.entry("RF", "forces (fx,fy,fz)"),
            Map.entry("UR", "rotations (rx,ry,rz)"),
            Map.entry("RM", "moments (mx,my,mz)"),
            Map.entry("V", "velocities (vx,vy,vz)"),
            Map.entry("NT", "temperatures"),
            Map.entry("RFL", "heat generation"),
            Map.entry("CSTR", "contact pressure (slave node,press)"),
            Map.entry("S", "stresses (elem, integ.pnt.,sxx,syy,szz,sxy,sxz,syz)"),
            Map.entry("E", "strains (elem, integ.pnt.,exx,eyy,ezz,exy,exz,eyz)"),
            Map.entry("PEEQ", "equivalent plastic strain (elem, integ.pnt.,pe)"),
            Map.entry("ENER", "internal energy density (elem, integ.pnt.,energy)"),
            Map.entry("ELSE", "internal energy (element, energy)"),
            Map.entry("EVOL", "volume (element, volume)"),
            Map.entry("HFL", "heat flux (elem, integ.pnt.,qx,qy,qz)"),
            Map.entry("SF", "section forces (elem, integ.pnt.,n,v1,v2,t,m1,m2 or n11,n22,n12,m11,m22,m12)"));

    private static final String BUCKLING = """

                 B U C K L I N G   F A C T O R   O U T P U T

             MODE NO       BUCKLING
                            FACTOR

            """;

    private static final String FREQUENCIES = """

                 E I G E N V A L U E   O U T P U T

             MODE NO    EIGENVALUE                       FREQUENCY
                                                 REAL PART            IMAGINARY PART
                                       (RAD/TIME)      (CYCLES/TIME     (RAD/TIME)

            """;

    private final Writer out;
    private final Model model;
    private final Dialect dialect;
    private final int[] nodeNumbers;
    private final int[] elementNumbers;
    private int lastStep;

    DatTables(Writer out, Model model, Dialect dialect) {
        this.out = out;
        this.model = model;
        this.dialect = dialect;
        nodeNumbers = model.mesh().nodeLabels().numbers();
        elementNumbers = model.mesh().elementLabels().numbers();
    }

    /** Prints what is due, or with {@code last} what was not due at the last equilibrium of a run that stopped. */
    void write(Solution solution, double[] reactions, boolean last) throws IOException {
        List<Printout> printouts = solution.step().printouts();
        if (model.steps().stream().allMatch(step -> step.printouts().isEmpty())) {
            String variable = solution.step().procedure().mechanical() ? "U" : "NT";
            printouts = List.of(Printout.ofAllNodes("NALL", nodeNumbers.length, variable, Integer.MAX_VALUE));
        }
        List<Printout> due = printouts.stream()
                .filter(printout -> printout.frequency() > 0 && due(printout, solution) != last)
                .toList();
        if (!due.isEmpty()) {
            heading(solution.step());
            out.write(Columns.whole(new StringBuilder("\n" + " ".repeat(32) + "INCREMENT"), solution.increment(), 6)
                    + "\n\n");
        }
        tables(due, solution, reactions);
        out.flush();
    }

    void write(Modes modes, Function<Solution, double[]> reactions) throws IOException {
        heading(modes.step());
        out.write(modes.buckling() ? BUCKLING : FREQUENCIES);
        for (int mode = 0; mode < modes.values().length; mode++) {
            double value = modes.values()[mode];
            double[] row = modes.buckling()
                    ? new double[] {value}
                    : new double[] {
                        value, Math.sqrt(Math.max(0, value)), modes.figure(mode), Math.sqrt(Math.max(0, -value))
                    };
            out.write(Columns.whole(new StringBuilder(), modes.skipped() + mode + 1, 7)
                    + Arrays.stream(row)
                            .mapToObj(figure -> Columns.fraction(figure, 16))
                            .collect(Collectors.joining()) + "\n");
        }
        List<Printout> due = modes.step().printouts().stream()
                .filter(printout ->
                        printout.frequency() > 0 && !printout.variables().isEmpty())
                .toList();
        for (Solution shape : due.isEmpty() ? List.<Solution>of() : modes.shapes()) {
            out.write(Columns.whole(
                            new StringBuilder("\n" + " ".repeat(20) + "E I G E N V A L U E    N U M B E R"),
                            modes.skipped() + shape.increment(),
                            6)
                    + "\n\n");
            tables(due, shape, reactions.apply(shape));
        }
        out.flush();
    }

    private void tables(List<Printout> printouts, Solution solution, double[] reactions) throws IOException {
        for (Printout printout : printouts) {
            for (String variable : printout.variables()) {
                if (printout.nodal()) {
                    nodal(printout, variable, solution, reactions);
                } else {
                    elemental(printout, variable, solution);
                }
            }
        }
    }

    private static boolean due(Printout printout, Solution solution) {
        double tolerance = 1e-9 * solution.step().timing().period();
        return solution.endsStep()
                || (printout.times().length == 0
                        ? solution.increment() % printout.frequency() == 0
                        : Arrays.stream(printout.times())
                                .anyMatch(time -> Math.abs(time - solution.time()) < tolerance));
    }

    private void heading(Step step) throws IOException {
        if (step.number() != lastStep) {
            out.write(Columns.whole(new StringBuilder("\n" + " ".repeat(24) + "S T E P"), step.number(), 8) + "\n\n");
        }
        lastStep = step.number();
    }

    private void title(String text, Printout printout, Solution solution) throws IOException {
        out.write("\n " + text + " for set " + printout.set() + " and time" + Columns.fraction(solution.totalTime(), 15)
                + "\n\n");
    }

    private void row(StringBuilder line, double[] values, String suffix) throws IOException {
        for (double value : values) {
            Columns.scientific(line, value, 14, 6);
        }
        out.append(line).append(suffix).append('\n');
    }

    private static int[] inOrder(int[] members, int[] numbers) {
        return Arrays.stream(members)
                .mapToLong(member -> (long) numbers[member] << 32 | member)
                .sorted()
                .mapToInt(key -> (int) key)
                .toArray();
    }

    private void nodal(Printout printout, String variable, Solution solution, double[] reactions) throws IOException {
        double[] scalars = switch (variable) {
            case "NT" -> solution.configuration().temperature();
            case "RFL" -> Arrays.copyOf(solution.extras().heatFlow(), nodeNumbers.length);
            case "CSTR" -> Arrays.copyOf(solution.extras().pressure(), nodeNumbers.length);
            default -> null;
        };
        double[] vectors = switch (variable) {
            case "V" -> Arrays.copyOf(solution.extras().velocity(), reactions.length);
            case "RF", "RM" -> reactions;
            default -> solution.configuration().displacement();
        };
        boolean force = variable.equals("RF");
        boolean turning = variable.matches("UR|RM");
        boolean rows = printout.rows() || !force;
        if (rows) {
            title(TITLES.getOrDefault(variable, ""), printout, solution);
        }
        Vec3 total = Vec3.ZERO;
        Deque<Integer> gaps =
                new ArrayDeque<>(Arrays.stream(printout.gaps()).sorted().boxed().toList());
        for (int node : inOrder(printout.members(), nodeNumbers)) {
            while (rows && !gaps.isEmpty() && gaps.element() < nodeNumbers[node]) {
                row(Columns.whole(new StringBuilder(), gaps.remove(), 10), new double[scalars != null ? 1 : 3], "");
            }
            Vec3 value = Vec3.of(vectors, Model.freedom(node, turning ? 3 : 0));
            total = total.plus(value);
            boolean local = !printout.global() && model.frames().containsKey(node) && scalars == null;
            double[] values = scalars != null ? new double[] {scalars[node]} : components(value, node, local);
            if (rows && (values[0] != 0 || !variable.equals("CSTR"))) {
                row(Columns.whole(new StringBuilder(), nodeNumbers[node], 10), values, local ? " L" : "");
            }
        }
        if (force && printout.totals()) {
            title("total force (fx,fy,fz)", printout, solution);
            row(new StringBuilder("      "), total.toArray(), "");
        }
    }

    private double[] components(Vec3 value, int node, boolean local) {
        if (!local) {
            return value.toArray();
        }
        return IntStream.range(0, 3)
                .mapToDouble(k -> value.dot(model.direction(node, k)))
                .toArray();
    }

    private void elemental(Printout printout, String variable, Solution solution) throws IOException {
        boolean summed = variable.equals("ELSE") || variable.equals("EVOL");
        boolean rows = printout.rows() || !summed;
        if (rows) {
            title(TITLES.getOrDefault(variable, ""), printout, solution);
        }
        double total = 0;
        for (int element : inOrder(printout.members(), elementNumbers)) {
            if (!(variable.equals("HFL")
                    ? Conductor.conducts(model, element)
                    : solution.elements().stiff(element))) {
                continue;
            }
            if (variable.equals("SF") || variable.equals("HFL")) {
                List<double[]> forces =
                        variable.equals("HFL") ? heatFluxes(element, solution) : sectionForces(element, solution);
                for (int p = 0; p < forces.size(); p++) {
                    row(
                            Columns.whole(Columns.whole(new StringBuilder(), elementNumbers[element], 10), p + 1, 4),
                            forces.get(p),
                            "");
                }
                continue;
            }
            Response response = solution.response(element);
            double sum = variable.equals("ELSE")
                    ? response.strainEnergy()
                    : response.points().stream()
                            .mapToDouble(PointResult::volume)
                            .sum();
            total += sum;
            if (summed && rows) {
                row(Columns.whole(new StringBuilder(), elementNumbers[element], 10), new double[] {sum}, "");
            }
            for (int p = 0; !summed && p < layers(element) * response.points().size(); p++) {
                StringBuilder line =
                        Columns.whole(Columns.whole(new StringBuilder(), elementNumbers[element], 10), p + 1, 4);
                row(
                        line,
                        values(
                                variable,
                                response.points().get(p % response.points().size()),
                                printout.global() ? null : model.section(element)),
                        "");
            }
        }
        if (summed && printout.totals()) {
            title(variable.equals("ELSE") ? "total internal energy" : "total volume", printout, solution);
            row(new StringBuilder("      "), new double[] {total}, "");
        }
    }

    private List<double[]> heatFluxes(int element, Solution solution) {
        double[] temperatures = Dense.gather(
                solution.configuration().temperature(), model.mesh().nodes(element));
        return new Conductor(solution.space(), element, solution.configuration()).fluxes(temperatures);
    }

    /** Only beams and shells have any. */
    private static List<double[]> sectionForces(int element, Solution solution) {
        return solution.elements().get(element) instanceof Structural member
                ? member.sectionForces(solution.configuration())
                : List.of();
    }

    /** CalculiX expands a plane element into a brick, and prints its points once for each layer. */
    private int layers(int element) {
        ElementType type = model.mesh().type(element);
        if (dialect != Dialect.CALCULIX || !type.family().plane()) {
            return 1;
        }
        return (type.shape().quadratic() ? 3 : 2) - (type.formulation() == Formulation.REDUCED ? 1 : 0);
    }

    private static double[] values(String variable, PointResult point, @Nullable Section section) {
        if (variable.equals("PEEQ") || variable.equals("ENER")) {
            return new double[] {variable.equals("PEEQ") ? point.plasticStrain() : point.energy()};
        }
        double[] tensor = variable.equals("S") ? point.stress() : Voigt.withShear(0.5, point.strain());
        Frame frame = section == null ? null : section.orientation();
        return frame == null ? tensor : Voigt.onAxes(tensor, frame.axesAt(point.position()));
    }
}

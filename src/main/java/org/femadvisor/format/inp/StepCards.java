package org.femadvisor.format.inp;

import java.util.ArrayList;
import java.util.List;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.model.Procedure;
import org.femadvisor.fem.model.Step;
import org.femadvisor.fem.model.Timing;
import org.jspecify.annotations.Nullable;

/** Reads the steps: their procedures, their timing and what acts in them. */
final class StepCards {
    private final Definitions defined;
    private final boolean rubber;
    private final LoadCards loads;
    private final OutputCards output;
    private final List<Step> steps = new ArrayList<>();
    private final List<Entry> strays = new ArrayList<>();
    private @Nullable Entry step;
    private @Nullable Entry procedure;
    private double totalTime;
    private boolean finite;

    StepCards(Definitions defined, double[] initialTemperatures, boolean rubber) {
        this.defined = defined;
        this.rubber = rubber;
        loads = new LoadCards(defined, initialTemperatures);
        output = new OutputCards(defined);
    }

    static boolean reads(Entry entry) {
        return entry.role() == Role.PROCEDURE || entry.role() == Role.OUTPUT || LoadCards.reads(entry);
    }

    void read(Entry entry) {
        if (entry.id().equals("STEP")) {
            closeUnended();
            complainOfStrays(true);
            if (steps.isEmpty()) {
                loads.endModelData();
            }
            step = entry;
        } else if (step == null
                && !(steps.isEmpty() && (entry.id().equals("BOUNDARY") || entry.role() == Role.OUTPUT))) {
            strays.add(entry);
        } else if (step != null && entry.id().equals("ENDSTEP")) {
            close(step);
        } else if (entry.role() == Role.PROCEDURE) {
            if (procedure != null) {
                entry.misplaced(
                        "as a second procedure in its step", "give each procedure a *STEP of its own", Role.PROCEDURE);
            }
            procedure = entry;
        } else if (entry.role() == Role.OUTPUT) {
            output.read(entry, totalTime);
        } else {
            loads.read(entry);
        }
    }

    /** What trails the last step is never read by a solver, and so takes nothing from the model. */
    private void complainOfStrays(boolean stepFollows) {
        for (Entry entry : strays) {
            entry.ignoreAll();
            boolean lost =
                    stepFollows && entry.role().affectsAnswer() && !entry.id().equals("ENDSTEP");
            entry.misplaced(
                    "outside any step", "move it between *STEP and *END STEP", lost ? entry.role() : Role.OUTPUT);
        }
        strays.clear();
    }

    private void closeUnended() {
        if (step != null) {
            step.malformed(step.place(), "no end", "*END STEP after its last card");
            close(step);
        }
    }

    List<Step> steps() {
        closeUnended();
        complainOfStrays(false);
        return steps;
    }

    private void close(Entry card) {
        card.ignore("NAME", "UNSYMM", "EXTRAPOLATION", "CONVERTSDI", "SOLVER", "INCF");
        Procedure kind = procedure == null ? Procedure.ofStatic(card.place(), "") : procedure(procedure);
        boolean perturbation = card.has("PERTURBATION") || kind.modal();
        // Once on, large displacements stay on. Hyperelasticity needs them.
        finite = (card.has("NLGEOM") ? card.flag("NLGEOM") : finite) || rubber;
        boolean preloaded = perturbation
                && (card.dialect() == Dialect.CALCULIX
                        ? card.has("PERTURBATION")
                        : finite
                                || defined.interactions.values().stream()
                                        .findAny()
                                        .isPresent());
        Timing timing = timing(card, kind);
        steps.add(new Step(
                steps.size() + 1,
                card.place(),
                kind,
                timing,
                finite,
                perturbation,
                preloaded,
                loads.endStep(timing, perturbation),
                output.endStep(),
                output.asksStress()));
        totalTime += perturbation ? 0 : timing.period();
        step = null;
        procedure = null;
    }

    private Procedure procedure(Entry entry) {
        entry.ignore("SOLVER", "EIGENSOLVER", "STORAGE", "NORMALIZATION", "ACOUSTICCOUPLING", "SIM");
        boolean steady = entry.has("STEADYSTATE");
        Procedure.Kind kind = switch (entry.id()) {
            case "STATIC" -> Procedure.Kind.STATIC;
            case "FREQUENCY" -> Procedure.Kind.FREQUENCY;
            case "BUCKLE" -> Procedure.Kind.BUCKLE;
            case "DYNAMIC" -> Procedure.Kind.DYNAMIC;
            case "HEATTRANSFER" ->
                entry.has("FREQUENCY") || entry.has("MODALDYNAMIC")
                        ? Procedure.Kind.OTHER
                        : steady ? Procedure.Kind.STEADY_HEAT : Procedure.Kind.TRANSIENT_HEAT;
            case "COUPLEDTEMPERATURE-DISPLACEMENT", "UNCOUPLEDTEMPERATURE-DISPLACEMENT" ->
                steady ? Procedure.Kind.STEADY_COUPLED : Procedure.Kind.TRANSIENT_COUPLED;
            default -> Procedure.Kind.OTHER;
        };
        if (kind == Procedure.Kind.OTHER && entry.id().equals("HEATTRANSFER")) {
            entry.ignoreAll();
            entry.unread(entry.place(), entry.name() + (entry.has("FREQUENCY") ? ", FREQUENCY" : ", MODAL DYNAMIC"));
        } else if (kind == Procedure.Kind.OTHER) {
            entry.skip();
        }
        // Artificial damping and path control may hold what the supports do not.
        if (entry.has("STABILIZE")) {
            entry.unread(entry.place(), Role.HOLD, entry.name() + ", STABILIZE");
        }
        return new Procedure(
                entry.place(),
                entry.name(),
                kind,
                entry.has("EXPLICIT") && !entry.value("EXPLICIT").matches("[01]") && kind == Procedure.Kind.DYNAMIC,
                kind == Procedure.Kind.FREQUENCY || kind == Procedure.Kind.BUCKLE ? modes(entry) : null,
                entry.has("RIKS") ? pathEnd(entry) : null,
                alpha(entry),
                entry.number("DELTMX", Double.POSITIVE_INFINITY));
    }

    private static double alpha(Entry entry) {
        entry.ignore(
                "HAFTOL",
                "HALFINCSCALEFACTOR",
                "NOHAF",
                "INITIAL",
                "IMPACT",
                "INCREMENTATION",
                "ELEMENTBYELEMENT",
                "FIXEDTIMEINCREMENTATION",
                "IMPROVEDDTMETHOD",
                "MXDEM");
        String application =
                entry.choice("APPLICATION", List.of("TRANSIENTFIDELITY", "MODERATEDISSIPATION", "QUASI-STATIC"));
        double alpha = entry.number("ALPHA", application.startsWith("T") ? -0.05 : -1.0 / 3);
        if (alpha > 0 || alpha < -0.5) {
            entry.malformed(entry.place(), "ALPHA=" + entry.value("ALPHA"), "a value from -0.333 to 0");
        }
        return Math.max(-1.0 / 3, Math.min(0, alpha));
    }

    private static Procedure.ModeRange modes(Entry entry) {
        Row row = entry.row(0);
        boolean frequency = entry.id().equals("FREQUENCY");
        // Abaqus's subspace solver has no lower bound, and gives the upper one second.
        boolean subspace = entry.value("EIGENSOLVER").startsWith("SUB");
        double highest =
                frequency ? positive(row, subspace ? 1 : 2, Double.POSITIVE_INFINITY) : Double.POSITIVE_INFINITY;
        int count = row.blank(0) && Double.isFinite(highest)
                ? Integer.MAX_VALUE / 8
                : row.integer(0, "the number of modes");
        return new Procedure.ModeRange(
                Math.max(1, Math.min(count, Integer.MAX_VALUE / 8)),
                frequency && !subspace ? positive(row, 1, 0) : 0,
                highest);
    }

    private Procedure.PathEnd pathEnd(Entry entry) {
        Row row = entry.row(0);
        int[] nodes = row.blank(5) ? new int[0] : defined.nodes.resolve(entry, row, 5);
        int direction = nodes.length == 0 ? 0 : row.integer(6, "a freedom from 1 to 6");
        return new Procedure.PathEnd(
                positive(row, 4, Double.POSITIVE_INFINITY),
                direction < 1 || direction > Model.FREEDOMS ? -1 : Model.freedom(nodes[0], direction - 1),
                nodes.length == 0 ? 0 : row.number(7));
    }

    private Timing timing(Entry card, Procedure kind) {
        boolean sudden = kind.kind() == Procedure.Kind.DYNAMIC || kind.transientHeat();
        boolean ramped = card.choice("AMPLITUDE", sudden ? List.of("STEP", "RAMP") : List.of("RAMP", "STEP"))
                .equals("RAMP");
        int most = (int) card.number("INC", 100);
        if (procedure == null || kind.modal() || kind.kind() == Procedure.Kind.OTHER) {
            return new Timing(totalTime, 1, true, 0, 1, 1e-5, 1, false, most);
        }
        Row row = procedure.row(0);
        double period = positive(row, 1, 1);
        double initial = Math.min(period, positive(row, 0, period));
        if (row.size() > 2 && row.number(0, 1) == 0) {
            row.noteSplit(0, 4, "increment", Role.NEUTRAL);
        }
        // Abaqus takes fixed increments through a transient that names no allowed change of temperature.
        boolean fixed = procedure.has("DIRECT")
                || procedure.has("DIRECTUSERCONTROL")
                || (card.dialect() == Dialect.ABAQUS && kind.transientHeat() && !procedure.has("DELTMX"));
        totalTime = procedure.has("TIMERESET") ? totalTime - period : procedure.number("TOTALTIMEATSTART", totalTime);
        return new Timing(
                totalTime,
                period,
                ramped,
                kind.kind() == Procedure.Kind.STATIC ? Math.min(initial, 0.01 * period) : 0,
                initial,
                Math.min(initial, positive(row, 2, 1e-5 * period)),
                Math.min(period, positive(row, 3, period)),
                fixed,
                most);
    }

    /** Zero asks for the default, as a blank does. */
    private static double positive(Row row, int field, double otherwise) {
        double value = row.number(field, 0);
        return value > 0 ? value : otherwise;
    }
}

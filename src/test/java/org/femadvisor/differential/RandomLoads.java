package org.femadvisor.differential;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.mesh.Family;

/** Random cards of supports and loads, each of a size that moves or heats a specimen moderately. */
final class RandomLoads {
    private final Dice dice;
    private final Specimen specimen;
    /** The deflection that a load gives. */
    private final double motion;

    private String usualAmplitude = "";

    RandomLoads(Dice dice, Specimen specimen) {
        this.dice = dice;
        this.specimen = specimen;
        boolean far = specimen.material.law() != RandomMaterial.Law.PLASTIC
                && specimen.family != Family.AXISYMMETRIC
                && dice.chance(0.3);
        motion = specimen.length * (far ? 0.04 : 0.003);
    }

    String root() {
        return "ROOT, 1, " + (specimen.family.structural() ? 6 : specimen.dimensions()) + "\n";
    }

    /** The displacement that one load gives, roughly. */
    double motion() {
        return motion;
    }

    /** CalculiX refuses two amplitudes on one freedom, so most cards of a step share theirs. */
    void beginStep() {
        usualAmplitude = dice.perhaps(0.3, amplitude());
    }

    private String amplitude() {
        return ", AMPLITUDE=" + dice.word("RISE PULSE TOTAL") + dice.perhaps(0.1, ", TIME DELAY=0.1");
    }

    private String options(double renewal) {
        return dice.perhaps(renewal, ", OP=NEW") + (dice.chance(0.05) ? amplitude() : usualAmplitude) + "\n";
    }

    private double force() {
        return dice.signed() * motion * specimen.stiffness();
    }

    String mechanical(boolean smooth) {
        return switch (dice.whole(0, smooth ? 6 : 9)) {
            case 0, 1, 2 -> "*CLOAD" + options(0.25) + forceLine() + dice.perhaps(0.2, forceLine());
            case 3, 4 -> pressure();
            case 5, 6 -> "*DLOAD" + options(0.2) + bodyLine();
            case 7 -> displacement();
            default -> specimen.heated ? temperature() : "*CLOAD" + options(0.25) + forceLine();
        };
    }

    private String forceLine() {
        int freedom = dice.chance(0.6) ? specimen.bendingFreedom() : dice.whole(1, specimen.dimensions());
        boolean linked = specimen.link().matches("rigid|kinematic|distributing|element");
        if (linked && !specimen.link().equals("element") && dice.chance(0.3)) {
            String target = specimen.link().equals("rigid")
                    ? Specimen.REFERENCE + 1 + ", " + freedom
                    : Specimen.REFERENCE + ", " + (freedom + 3);
            return target + ", " + Dice.fields(force() * specimen.length / 2) + "\n";
        }
        if (linked || dice.chance(0.3)) {
            return (linked ? Specimen.REFERENCE : specimen.tipNode()) + ", " + freedom + ", " + Dice.fields(force())
                    + "\n";
        }
        return "TIP, " + freedom + ", " + Dice.fields(force() / specimen.tipNodes()) + "\n";
    }

    private String pressure() {
        double pressure = 2 * force() * specimen.depth() / (specimen.area() * specimen.length);
        String set = dice.chance(0.05) ? "UNION" : dice.word("BODY OUTER");
        return switch (specimen.family) {
            case TRUSS -> "*DLOAD" + options(0.2) + bodyLine();
            case BEAM ->
                "*DLOAD" + options(0.2) + set + ", " + dice.word("P1 P2") + ", " + Dice.fields(pressure) + "\n";
            case SHELL -> "*DLOAD" + options(0.2) + set + ", P, " + Dice.fields(pressure) + "\n";
            default ->
                dice.word("*DLOAD *DSLOAD") + options(0.2)
                        + (dice.chance(0.6) ? "TOP, P, " : set + ", P" + dice.whole(1, 3) + ", ")
                        + Dice.fields(pressure) + "\n";
        };
    }

    private String bodyLine() {
        String set = dice.word("BODY BODY OUTER");
        double acceleration = 2 * force() / specimen.mass();
        boolean ring = specimen.family == Family.AXISYMMETRIC;
        return switch (dice.whole(0, specimen.family == Family.SOLID ? 4 : 3)) {
            case 0 ->
                set + ", CENTRIF, " + Dice.fields(Math.abs(acceleration) / specimen.length)
                        + (ring
                                ? ", 0., 0., 0., 0., 1., 0."
                                : ", 0., " + Dice.fields(dice.whole(-1, 0) * specimen.length) + ", 0., "
                                        + (specimen.family.plane() ? "0., 0., 1." : dice.word("0.,0.,1. 0.,1.,1.")))
                        + "\n";
            case 4 ->
                set + ", " + dice.word("BX BY BZ") + ", "
                        + Dice.fields(acceleration * RandomMaterial.DENSITY * specimen.units.density()) + "\n";
            default ->
                set + ", GRAV, " + Dice.fields(acceleration) + ", "
                        + (ring
                                ? "0., 1., 0."
                                : dice.word(
                                        specimen.family.plane()
                                                ? "0.,1.,0. 0.,-2.,0. 1.,1.,0."
                                                : "0.,1.,0. 0.,0.,-2. 1.,1.,1."))
                        + "\n";
        };
    }

    private String displacement() {
        if (dice.chance(0.4)) {
            return "*BOUNDARY, OP=NEW\n" + root();
        }
        String target = switch (specimen.link()) {
            case "" -> dice.chance(0.5) ? "TIP" : "" + specimen.tipNode();
            case "equation" -> "" + specimen.tipNode();
            default -> "" + Specimen.REFERENCE;
        };
        String line = target + ", " + specimen.bendingFreedom() + ", " + specimen.bendingFreedom();
        if (dice.chance(0.2)) {
            return "*BOUNDARY, FIXED\n" + line + "\n";
        }
        return "*BOUNDARY" + options(0) + line + ", " + Dice.fields(dice.signed() * motion / 2) + "\n";
    }

    private String temperature() {
        return "*TEMPERATURE" + options(0.25) + (specimen.family.continuum() ? dice.word("ALL ALL TIP") : "ALL") + ", "
                + dice.whole(40, 120) + ".\n";
    }

    /** Compression along the member, well below the load that buckles it. */
    String compression() {
        Vec3 force = specimen.axis().times(-dice.between(0.02, 0.1) * specimen.stiffness() * specimen.length);
        boolean linked = specimen.link().matches("rigid|kinematic|distributing|element");
        return "*CLOAD" + dice.perhaps(0.1, ", AMPLITUDE=RISE") + "\n"
                + IntStream.range(0, specimen.dimensions())
                        .mapToObj(k -> (linked ? Specimen.REFERENCE : "TIP") + ", " + (k + 1) + ", "
                                + Dice.fields(force.get(k) / (linked ? 1 : specimen.tipNodes())) + "\n")
                        .collect(Collectors.joining());
    }

    String thermal() {
        Units units = specimen.units;
        double flux = dice.between(0.3, 1) * 50 * 60 * units.power() / (units.length() * specimen.length);
        String set = dice.word("BODY OUTER");
        int face = dice.whole(1, 3);
        return switch (dice.whole(0, 5)) {
            case 0 ->
                "*CFLUX" + options(0.25) + "TIP, 11, " + Dice.fields(flux * specimen.area() / specimen.tipNodes())
                        + "\n";
            case 1 -> "*DFLUX" + options(0.25) + set + ", S" + face + ", " + Dice.fields(flux / 10) + "\n";
            case 2 -> "*DFLUX" + options(0.25) + set + ", BF, " + Dice.fields(flux / specimen.length) + "\n";
            case 3 ->
                "*FILM" + dice.perhaps(0.25, ", FILM AMPLITUDE=" + dice.word("RISE TOTAL")) + options(0.25) + set
                        + ", F" + face + ", " + dice.whole(60, 150) + "., " + Dice.fields(flux / 300) + "\n";
            case 4 -> "*RADIATE" + options(0.25) + set + ", R" + face + ", " + dice.whole(200, 400) + "., 0.8\n";
            default -> "*BOUNDARY" + options(0) + "TIP, 11, 11, " + dice.whole(60, 150) + ".\n";
        };
    }
}

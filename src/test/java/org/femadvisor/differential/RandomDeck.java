package org.femadvisor.differential;

import java.util.List;
import org.femadvisor.fem.mesh.Family;

/** A small CalculiX deck that combines an element family, a material, attachments and a sequence of steps at random. */
final class RandomDeck {
    private final Dice dice;
    private final Specimen specimen;
    private final RandomLoads loads;
    private final StringBuilder text = new StringBuilder();
    private boolean loaded;
    private boolean conducted;

    private RandomDeck(long seed) {
        dice = new Dice(seed);
        specimen = new Specimen(dice);
        loads = new RandomLoads(dice, specimen);
    }

    static String of(long seed) {
        return new RandomDeck(seed).write();
    }

    /** The displacement that each load of a seed's deck is sized to give. */
    static double motionOf(long seed) {
        return new RandomDeck(seed).loads.motion();
    }

    private String write() {
        text.append(specimen.cards())
                .append("*AMPLITUDE, NAME=RISE")
                .append(dice.perhaps(0.1, ", SHIFTY=0.2"))
                .append("\n0., 0.1, 1., 0.7, 3., 1.2\n")
                .append("*AMPLITUDE, NAME=PULSE\n0., 0., 0.25, 1., 0.5, 0.8, 0.75, 0.9")
                .append(dice.chance(0.1) ? ", " : "\n")
                .append("1., 0.4\n")
                .append("*AMPLITUDE, NAME=TOTAL, TIME=TOTAL TIME\n0., 0.2, 1.5, 1., 5., 0.5\n")
                .append(dice.perhaps(0.03, "*AMPLITUDE, NAME=RISE\n0., 0., 1., 1.\n"))
                .append("*TIME POINTS, NAME=WAY\n0.3, 0.45\n");
        if (specimen.family.continuum() && dice.chance(0.15) && specimen.link().isEmpty()) {
            text.append("*INITIAL CONDITIONS, TYPE=VELOCITY\nTIP, 2, ")
                    .append(Dice.fields(0.02 * specimen.length / specimen.period()))
                    .append('\n');
        }
        if (dice.chance(0.15)) {
            text.append("*DAMPING, ALPHA=")
                    .append(Dice.fields(dice.between(0, 2) / specimen.period()))
                    .append(", BETA=")
                    .append(Dice.fields(dice.between(0, 0.02) * specimen.period()))
                    .append('\n');
        }
        text.append("*BOUNDARY\n").append(loads.root());
        for (int count = dice.whole(1, 4); count > 0; count--) {
            step();
            // CalculiX refuses a later dynamic step unless the first has kept the energy.
            text.append(text.indexOf("*END STEP") < 0 ? dice.perhaps(0.95, "*EL FILE\nENER\n") : "")
                    .append("*END STEP\n");
        }
        return text.toString();
    }

    private void step() {
        loads.beginStep();
        boolean conducts = specimen.heated && specimen.family.continuum();
        double kind = dice.between(0, conducts ? 1.4 : 1);
        if (kind < 0.6) {
            statics();
        } else if (kind < 0.75) {
            frequency();
        } else if (kind < 0.87) {
            buckle();
        } else if (kind < 1) {
            dynamics();
        } else {
            heat(kind > 1.3);
        }
    }

    private String opening() {
        return "*STEP, INC=1000" + dice.perhaps(0.1, ", NAME=Step")
                + (dice.chance(0.3) ? dice.word(",NLGEOM ,NLGEOM ,NLGEOM=YES ,NLGEOM=NO") : "")
                + dice.perhaps(0.1, ", AMPLITUDE=" + dice.word("STEP RAMP")) + "\n";
    }

    private void mechanicalLoads(boolean smooth) {
        for (int count = dice.whole(loaded ? 0 : 1, 3); count > 0; count--) {
            text.append(loads.mechanical(smooth));
        }
        loaded = true;
    }

    private void statics() {
        boolean plastic = specimen.material.law() == RandomMaterial.Law.PLASTIC;
        double period = dice.one(List.of(1.0, 1.0, 0.5, 2.0));
        text.append(opening())
                .append("*STATIC")
                .append(dice.perhaps(0.05, ", TIME RESET"))
                .append('\n');
        // Plastic strain depends on the size of the increments, so they are kept small.
        text.append(
                plastic
                        ? Dice.fields(period / 40, period, period / 1e6, period / 40) + "\n"
                        : dice.perhaps(0.6, Dice.fields(period / 2, period) + "\n"));
        mechanicalLoads(false);
        prints(dice.chance(0.3) ? ", TIME POINTS=WAY" : ", FREQUENCY=1000", true);
    }

    private void prints(String when, boolean forces) {
        text.append("*NODE PRINT, NSET=TIP")
                .append(dice.perhaps(0.3, ", GLOBAL=YES"))
                .append(when)
                .append("\nU\n");
        // Beams and shells are bricks in CalculiX, with other integration points.
        if (forces && specimen.family.continuum() && dice.chance(specimen.family == Family.AXISYMMETRIC ? 0.05 : 0.4)) {
            text.append("*NODE PRINT, NSET=ROOT").append(totals()).append(when).append("\nRF\n");
        }
        text.append("*EL PRINT, ELSET=BODY")
                .append(forces && specimen.family == Family.SOLID && dice.chance(0.3) ? when : ", FREQUENCY=0")
                .append("\nS\n");
    }

    /**
     * In CalculiX plane stress is a layer of bricks, whose clamped edge shares the reaction among its nodes in another way.
     * Under a moment the total is zero, so the nodes must give the scale.
     */
    private String totals() {
        if (specimen.family == Family.PLANE_STRESS) {
            return ",TOTALS=ONLY";
        }
        return specimen.link().isEmpty() ? dice.word(",TOTALS=ONLY ,TOTALS=YES") : ",TOTALS=YES";
    }

    private void modalEnding() {
        text.append("*NODE PRINT, NSET=TIP, FREQUENCY=0\nU\n*EL PRINT, ELSET=BODY, FREQUENCY=0\nS\n");
    }

    private void frequency() {
        text.append("*STEP")
                .append(dice.perhaps(loaded ? 0.6 : 0.1, ", PERTURBATION"))
                .append("\n*FREQUENCY\n")
                .append(dice.whole(2, 3))
                .append(dice.perhaps(0.15, ", " + Dice.fields(0.01 / specimen.period(), 1000 / specimen.period())))
                .append('\n');
        if (specimen.link().isEmpty() && dice.chance(0.15)) {
            text.append("*BOUNDARY\nTIP, ").append(specimen.bendingFreedom()).append('\n');
        }
        modalEnding();
    }

    private void buckle() {
        if (specimen.family == Family.AXISYMMETRIC || specimen.family == Family.TRUSS || specimen.transformed()) {
            frequency();
            return;
        }
        text.append("*STEP")
                .append(dice.perhaps(loaded ? 0.5 : 0.1, ", PERTURBATION"))
                .append("\n*BUCKLE\n1, 1e-8, 20\n")
                .append(loads.compression());
        modalEnding();
    }

    private void dynamics() {

        text.append(opening())
                .append("*DYNAMIC, DIRECT")
                .append(dice.perhaps(0.3, ", ALPHA=" + dice.word("-0.1 -0.3")))
                .append('\n')
                .append(Dice.fields(specimen.period() / 100, 0.4 * specimen.period()))
                .append('\n');
        mechanicalLoads(true);
        prints(", FREQUENCY=1000", false);
    }

    private void heat(boolean coupled) {
        boolean steady = coupled || dice.chance(0.6);
        double time = steady ? 1 : 10;
        text.append(coupled ? opening() : "*STEP, INC=1000\n")
                .append(coupled ? "*COUPLED TEMPERATURE-DISPLACEMENT" : "*HEAT TRANSFER")
                .append(steady ? ", STEADY STATE\n" : ", DIRECT\n")
                .append(
                        steady && !coupled
                                ? Dice.fields(time, time)
                                : Dice.fields(time / 20, time, time / 1e6, time / 20))
                .append('\n');
        if (!conducted || steady) {
            text.append("*BOUNDARY\nROOT, 11, 11, ").append(dice.whole(10, 50)).append(".\n");
        }
        for (int count = dice.whole(conducted ? 0 : 1, 2); count > 0; count--) {
            text.append(loads.thermal());
        }
        conducted = true;
        text.append("*NODE PRINT, NSET=TIP, FREQUENCY=1000\nNT")
                .append(coupled ? ", U" : "")
                .append("\n*EL PRINT, ELSET=BODY, FREQUENCY=0\nS\n");
    }
}

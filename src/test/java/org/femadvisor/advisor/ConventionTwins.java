package org.femadvisor.advisor;

import static org.femadvisor.AxialBar.pull;
import static org.femadvisor.AxialBar.statics;
import static org.femadvisor.Decks.step;
import static org.femadvisor.format.inp.dialect.Dialect.ABAQUS;
import static org.femadvisor.format.inp.dialect.Dialect.CALCULIX;

import java.util.stream.Stream;
import org.femadvisor.AxialBar;
import org.femadvisor.Decks;
import org.femadvisor.Grid;
import org.femadvisor.advisor.fact.Severity;
import org.femadvisor.fem.algebra.Vec3;

/** For each convention, a deck that meets it and a sound twin. */
final class ConventionTwins {
    static final String SURPRISE = "surprising-meaning";
    static final String TRAP = "dialect-trap";
    static final String BAR = AxialBar.in(CALCULIX);
    static final String RAMP = "*AMPLITUDE, NAME=A\n0., 0., 1., 0.5\n";
    private static final String SQUEEZED = AxialBar.stepWith("", "*BUCKLE\n1\n" + pull(-40));
    private static final String PRINTED = "*NODE PRINT, NSET=X1, TIME POINTS=WAY\nU\n";
    private static final String SPRING = "*ELEMENT, TYPE=SPRING1, ELSET=FOOT\n2, 1\n*SPRING, ELSET=FOOT\n2\n50.\n";

    private ConventionTwins() {}

    static Stream<Twins> all() {
        return Stream.of(betweenSteps(), withinCards(), inModalSteps(), ofSupports(), inCalculixsSolver())
                .flatMap(group -> group);
    }

    /** A deck that meets a convention, and the one change that makes it sound. */
    record Twins(String kind, String rule, Severity severity, String deck, String trap, String sound) {
        @Override
        public String toString() {
            return kind;
        }
    }

    private static Twins surprise(String kind, String deck, String trap, String sound) {
        return new Twins(kind, SURPRISE, Severity.WARNING, deck, trap, sound);
    }

    private static Twins fault(String kind, String deck, String trap, String sound) {
        return new Twins(kind, TRAP, Severity.WARNING, deck, trap, sound);
    }

    private static Twins refusal(String kind, String deck, String trap, String sound) {
        return new Twins(kind, TRAP, Severity.ERROR, deck, trap, sound);
    }

    private static Stream<Twins> betweenSteps() {
        String pulled = BAR + step(pull(40));
        String buckle = "*BUCKLE\n1\n";
        String spin = "*DLOAD\nBODY, CENTRIF, 1e6, 0, 0, 0, ";
        return Stream.of(
                surprise(
                        "late-op-new",
                        pulled + step("*CLOAD\nX1, 2, 1\n*CLOAD, OP=NEW\nX1, 3, 1\n"),
                        "*CLOAD\nX1, 2",
                        "*CLOAD, OP=NEW\nX1, 2"),
                surprise(
                        "loads-end",
                        pulled + AxialBar.stepWith("PERTURBATION", AxialBar.FREQUENCY) + step("** again\n"),
                        "** again\n",
                        pull(40)),
                surprise(
                        "modal-loads-stay",
                        BAR + AxialBar.stepWith("", buckle + pull(-40)) + step("*CLOAD\nX1, 2, 1\n"),
                        "*CLOAD\nX1, 2",
                        "*CLOAD, OP=NEW\nX1, 2"),
                surprise(
                        "modal-supports-stay",
                        BAR
                                + AxialBar.stepWith("", AxialBar.FREQUENCY + "*BOUNDARY\nX1, 1, 1\n")
                                + step("** again\n" + pull(40)),
                        "** again\n",
                        "*BOUNDARY, OP=NEW\n" + AxialBar.SUPPORTS),
                surprise(
                        "nlgeom-ends",
                        BAR
                                + statics("NLGEOM", pull(40))
                                + AxialBar.stepWith("", AxialBar.FREQUENCY)
                                + statics("INC=50", pull(8)),
                        "INC=50",
                        "NLGEOM"),
                surprise(
                        "nlgeom-stays",
                        AxialBar.in(ABAQUS) + statics("NLGEOM", pull(40)) + statics("NLGEOM=NO", pull(8)),
                        "NLGEOM=NO",
                        "NLGEOM=YES"),
                surprise(
                        "velocities-end",
                        BAR + "*INITIAL CONDITIONS, TYPE=VELOCITY\nX1, 1, 100\n" + statics("NLGEOM", pull(40))
                                + AxialBar.stepWith("", "*DYNAMIC, EXPLICIT\n1e-7, 1e-5\n"),
                        statics("NLGEOM", pull(40)),
                        ""),
                surprise(
                        "buckling-amplitude",
                        BAR + RAMP + AxialBar.stepWith("", buckle + pull("AMPLITUDE=A", -40)),
                        ", AMPLITUDE=A",
                        ""),
                fault(
                        "two-spins",
                        BAR + step(spin + "0, 0, 1\n") + step(spin + "0, 1, 0\n"),
                        spin + "0, 1, 0\n",
                        spin + "0, 0, 1\n"),
                refusal(
                        "temperature-in-heat-step",
                        BAR
                                + AxialBar.stepWith(
                                        "",
                                        "*HEAT TRANSFER, STEADY STATE\n*BOUNDARY\nX0, 11, 11, 50.\n*TEMPERATURE\nX1, 70.\n"),
                        "*TEMPERATURE\nX1, 70.",
                        "X1, 11, 11, 70."),
                refusal(
                        "two-amplitudes",
                        BAR + RAMP + step(pull("AMPLITUDE=A", 40) + pull(8)),
                        pull(8),
                        pull("AMPLITUDE=A", 8)));
    }

    private static Stream<Twins> withinCards() {
        String coupled = BAR.replace(AxialBar.SUPPORTS, "X0, 1, 3\n")
                + "*NODE\n101, 10, 0.5, 1\n*COUPLING, CONSTRAINT NAME=C, REF NODE=101, SURFACE=END\n*DISTRIBUTING\n1,3\n";
        Grid next = new Grid("C3D8", new int[] {1, 1, 1}, p -> new Vec3(10.05 + p.x(), p.y(), 2 * p.z()), false, 100);
        return Stream.of(
                surprise(
                        "eight-numbers",
                        BAR + "*AMPLITUDE, NAME=A\n0., 0., 0.1, 1., 0.2, 1., 0.3, 2., 1., 5.\n"
                                + step(pull("AMPLITUDE=A", 8)),
                        "2., 1., 5.",
                        "2.\n1., 5."),
                surprise(
                        "origin-dropped",
                        BAR + "*ORIENTATION, NAME=AXES\n3, 0, 0, 0, -1, 0, 3, -1, 0\n" + step(pull(8)),
                        "3, 0, 0, 0, -1, 0, 3, -1, 0",
                        "0, 1, 0, -3, 0, 0"),
                surprise(
                        "compressible-rubber",
                        AxialBar.of("*MATERIAL, NAME=M\n*HYPERELASTIC, NEO HOOKE\n1.5, 0\n")
                                + statics("NLGEOM", pull(1)),
                        "1.5, 0\n",
                        "1.5, 0.01\n"),
                surprise(
                        "tie-reach",
                        next.cards() + next.surface("NEXT", p -> p.x() == 0)
                                + BAR.replace("X0, 1, 1", "X0, 1, 1\n102, 1, 1") + "*TIE, NAME=JOINT\nNEXT, END\n"
                                + step(pull(8)),
                        "NAME=JOINT",
                        "NAME=JOINT, POSITION TOLERANCE=0.1"),
                fault("coupling-drops-moment", coupled + step("*CLOAD\n101, 4, 5\n"), "1,3\n", "1,6\n"),
                fault(
                        "coupling-joins-nothing",
                        coupled + step("*BOUNDARY\n101, 1, 1, 0.001\n"),
                        "*BOUNDARY\n101, 1, 1, 0.001\n",
                        "*CLOAD\n101, 1, 40\n"),
                fault(
                        "ring-springs",
                        "*NODE\n1, 1, 0\n2, 2, 0\n3, 2, 2\n4, 1, 2\n*ELEMENT, TYPE=CAX4, ELSET=BODY\n1, 1, 2, 3, 4\n"
                                + SPRING + AxialBar.MATERIAL + Decks.SECTION + step("*CLOAD\n3, 2, 5\n"),
                        SPRING,
                        "*BOUNDARY\n1, 2, 2\n"),
                refusal(
                        "plastic-first",
                        AxialBar.of("*MATERIAL, NAME=M\n*PLASTIC\n200, 0\n*ELASTIC\n200000, 0\n") + step(pull(8)),
                        "*PLASTIC\n200, 0\n*ELASTIC\n200000, 0\n",
                        "*ELASTIC\n200000, 0\n*PLASTIC\n200, 0\n"));
    }

    private static Stream<Twins> inModalSteps() {
        String heated = AxialBar.stepWith("", "*HEAT TRANSFER, STEADY STATE\n*BOUNDARY\nX0, 11, 11, 50.\n");
        String vibrating = AxialBar.stepWith("", AxialBar.FREQUENCY);
        return Stream.of(
                fault("springs-buckle", BAR + SPRING + SQUEEZED, SPRING, ""),
                fault(
                        "warm-rubber-modes",
                        AxialBar.of(
                                        "*MATERIAL, NAME=M\n*HYPERELASTIC, NEO HOOKE\n1.5, 0.01\n*DENSITY\n1e-9\n*EXPANSION\n1e-4\n")
                                + "*INITIAL CONDITIONS, TYPE=TEMPERATURE\nALL, 20\n"
                                + statics("NLGEOM", "*TEMPERATURE\nALL, 70\n")
                                + AxialBar.stepWith("PERTURBATION", AxialBar.FREQUENCY),
                        "ALL, 70",
                        "ALL, 20"),
                fault(
                        "modes-after-heat",
                        BAR.replace("8e-9\n", "8e-9, 0\n7e-9, 100\n")
                                + heated
                                + AxialBar.stepWith("PERTURBATION", AxialBar.FREQUENCY),
                        "7e-9, 100\n",
                        ""),
                fault(
                        "heat-after-modes",
                        BAR + heated + SQUEEZED + AxialBar.stepWith("", "*HEAT TRANSFER\n1., 1.\n"),
                        SQUEEZED,
                        ""),
                fault(
                        "rubber-stays-strained",
                        AxialBar.of("*MATERIAL, NAME=M\n*HYPERELASTIC, NEO HOOKE\n1.5, 0.01\n*DENSITY\n1e-9\n")
                                + statics("NLGEOM", pull(1))
                                + vibrating,
                        statics("NLGEOM", pull(1)),
                        ""),
                fault(
                        "ramp-after-buckling",
                        BAR + "*TIME POINTS, NAME=WAY\n0.5\n" + step("*CLOAD, OP=NEW\n") + SQUEEZED
                                + statics("NLGEOM", "*CLOAD, OP=NEW\n" + PRINTED),
                        step("*CLOAD, OP=NEW\n"),
                        ""),
                fault(
                        "rubber-buckles",
                        AxialBar.of("*MATERIAL, NAME=M\n*HYPERELASTIC, YEOH\n1e4, 1e3, 1e2, 1e-5, 1e-9, 1e-9\n")
                                + SQUEEZED,
                        "1e-9, 1e-9",
                        "1e-5, 1e-5"),
                fault(
                        "temperature-buckles",
                        BAR + step("*TEMPERATURE\nALL, 70\n") + SQUEEZED.replace("*STEP", "*STEP, PERTURBATION"),
                        "*TEMPERATURE\nALL, 70\n",
                        pull(1)));
    }

    private static Stream<Twins> ofSupports() {
        String clamp = "1, 1, 6\n4, 1, 6\n";
        String plate = "*NODE\n1,0,0\n2,10,0\n3,10,10\n4,0,10\n*ELEMENT, TYPE=S4, ELSET=BODY\n1,1,2,3,4\n"
                + AxialBar.MATERIAL + "*SHELL SECTION, ELSET=BODY, MATERIAL=M\n1.\n*BOUNDARY\n" + clamp;
        String beam = "*NODE\n1, 0, 0, 0\n2, 50, 0, 0\n3, 100, 0, 0\n*ELEMENT, TYPE=B32, ELSET=BODY\n1, 1, 2, 3\n"
                + AxialBar.MATERIAL
                + "*BEAM SECTION, ELSET=BODY, MATERIAL=M, SECTION=RECT\n3., 2.\n0., 1., 1.\n*BOUNDARY\n1, 1, 6\n";
        String turned = "*TRANSFORM, NSET=X1\n1., 1., 0., -1., 1., 0.\n";
        return Stream.of(
                fault(
                        "fixed-in-buckling",
                        BAR + step(pull(8)) + step("*BOUNDARY, FIXED\nX1, 1, 1\n") + SQUEEZED,
                        ", FIXED",
                        ""),
                fault(
                        "skew-clamp-loosens",
                        beam
                                + statics("NLGEOM", "*CLOAD\n3, 2, 1.\n")
                                + AxialBar.stepWith("PERTURBATION", AxialBar.FREQUENCY),
                        "0., 1., 1.",
                        "0., 1., 0."),
                fault(
                        "rotations-held-again",
                        plate + step("*CLOAD\n3, 3, 1.\n") + step("*BOUNDARY, OP=NEW\n" + clamp),
                        "*BOUNDARY, OP=NEW",
                        "*BOUNDARY"),
                refusal(
                        "fixed-rotation",
                        plate + step("*CLOAD\n3, 3, 1.\n") + step("*BOUNDARY, FIXED\n3, 1, 6\n"),
                        "FIXED\n3, 1, 6",
                        "FIXED\n3, 1, 3"),
                fault(
                        "fixed-in-transform",
                        BAR + turned + step(pull(8)) + step("*BOUNDARY, FIXED\nX1, 1, 1\n"),
                        turned,
                        ""),
                fault(
                        "range-end-missed",
                        BAR + "*NSET, NSET=ODD, GENERATE\n1, 4, 2\n" + step(pull(8)),
                        "1, 4, 2\n",
                        "1, 3, 2\n"),
                fault(
                        "fixed-after-buckling",
                        BAR + SQUEEZED + step("*CLOAD, OP=NEW\n*BOUNDARY, FIXED\nX1, 1, 1\n"),
                        ", FIXED",
                        ""));
    }

    private static Stream<Twins> inCalculixsSolver() {
        String plates = "*NODE\n1,0,0\n2,1,0\n3,1,1\n4,0,1\n5,0,1\n6,1,1\n7,1,2\n8,0,2\n"
                + "*ELEMENT, TYPE=CPS4, ELSET=BODY\n1,1,2,3,4\n2,5,6,7,8\n" + AxialBar.MATERIAL + Decks.SECTION
                + "*SURFACE, NAME=BELOW\n1, S3\n*SURFACE, NAME=ABOVE, TYPE=NODE\n5\n6\n"
                + "*SURFACE INTERACTION, NAME=I\n*SURFACE BEHAVIOR, PRESSURE-OVERCLOSURE=EXPONENTIAL\n0.01, 1.\n"
                + "*CONTACT PAIR, INTERACTION=I, TYPE=NODE TO SURFACE\nABOVE, BELOW\n"
                + "*BOUNDARY\n1, 1, 2\n2, 1, 2\n7, 1, 2\n8, 1, 2\n" + AxialBar.statics("NLGEOM", "");
        return Stream.of(
                fault(
                        "back-stress-reversed",
                        AxialBar.of(
                                        "*MATERIAL, NAME=M\n*ELASTIC\n200000, 0\n*PLASTIC, HARDENING=KINEMATIC\n200, 0\n400, 0.1\n")
                                + step(pull(500)),
                        "*STEP",
                        "*STEP, NLGEOM"),
                fault(
                        "temperature-amplitude-again",
                        BAR + "*AMPLITUDE, NAME=T, TIME=TOTAL TIME\n0., 0., 2., 0.5\n"
                                + step("*TEMPERATURE, AMPLITUDE=T\nALL, 70\n") + step("*TEMPERATURE, OP=NEW\n"),
                        "*TEMPERATURE, OP=NEW\n",
                        ""),
                new Twins(
                        "modes-with-inertia",
                        TRAP,
                        Severity.INFO,
                        BAR.replace("TYPE=C3D8", "TYPE=C3D8I")
                                + AxialBar.stepWith("", "*DYNAMIC\n1e-7, 1e-5\n" + pull(8)),
                        "C3D8I",
                        "C3D8"),
                new Twins(
                        "hourglass-along-x",
                        TRAP,
                        Severity.INFO,
                        AxialBar.of(
                                                "*MATERIAL, NAME=M\n*ELASTIC, TYPE=ORTHO\n3e5, 4e4, 1e5, 3e4, 2e4, 2e5, 8e4, 6e4\n5e4\n")
                                        .replace("TYPE=C3D8", "TYPE=C3D8R")
                                + step(pull(8)),
                        "C3D8R",
                        "C3D8"),
                fault(
                        "volume-loads-stay",
                        BAR + step("*DLOAD\nBODY, BX, 2.\n") + step("*DLOAD, OP=NEW\nBODY, BY, 0.\n"),
                        "BODY, BY",
                        "BODY, BX"),
                fault(
                        "one-point-conduction",
                        BAR.replace("TYPE=C3D8", "TYPE=C3D8R")
                                + AxialBar.stepWith("", "*HEAT TRANSFER, STEADY STATE\n*BOUNDARY\nX0, 11, 11, 50.\n"),
                        "C3D8R",
                        "C3D8"),
                fault("slave-nodes-without-area", plates, ", TYPE=NODE\n5\n6\n", "\n2, S1\n"),
                fault(
                        "face-loads-shift",
                        BAR + "*TIME POINTS, NAME=WAY\n0.5\n" + AxialBar.statics("NLGEOM", "*DLOAD\nBODY, P4, 5.\n")
                                + step("*DLOAD\nBODY, P1, 3.\n" + PRINTED),
                        "BODY, P4, 5.\n",
                        "BODY, P4, 5.\nBODY, P1, 0.\n"));
    }
}

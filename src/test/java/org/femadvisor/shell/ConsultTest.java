package org.femadvisor.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.femadvisor.Decks;
import org.femadvisor.Grid;
import org.femadvisor.fem.algebra.Vec3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConsultTest {
    private final Session session = new Session();

    private Session.Result consult(String answers, String more) {
        return session.run("consult --answers "
                + Decks.write(
                        Decks.folder().resolve("answers.yaml"),
                        answers.replace("; ", "\n").getBytes(StandardCharsets.UTF_8))
                + more);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "goal: stress; shape: bulky; symmetry: none; bricks: no; material: metal; yield: no; large: no | TYPE=C3D10,; *STEP\\n*STATIC | NLGEOM",
                "goal: stiffness; shape: bulky; bricks: no; material: rubber; solver: abaqus | C3D10H; *HYPERELASTIC; NLGEOM | *ELASTIC",
                "goal: stress; shape: bulky; symmetry: revolved; material: metal; yield: yes; reversal: yes | CAX8R; HARDENING=KINEMATIC | C3D",
                "goal: vibration; shape: thin-walled; preload: yes; solver: calculix | S8R; *DENSITY; PERTURBATION | *PLASTIC",
                "goal: buckling; shape: slender; solver: abaqus | B32; *BEAM SECTION; *BUCKLE | *STATIC",
                "goal: stress; shape: thin-walled; speed: impact; solver: abaqus | EXPLICIT; *DENSITY | *BUCKLE",
                "goal: stiffness; shape: bulky; symmetry: extruded; contact: yes | CPE; *CONTACT PAIR; NLGEOM | *DYNAMIC",
                "goal: temperature; shape: bulky; bricks: yes; history: yes; solver: abaqus | DC3D8; *SPECIFIC HEAT | STEADY",
                "goal: stress; shape: slender; compressed: yes | *STATIC; *BUCKLE | *FREQUENCY"
            })
    void answersLeadToTheirCards(String answers, String wanted, String unwanted) {
        Session.Result result = consult(answers, "");
        assertThat(result.err()).isEmpty();
        assertThat(result.out())
                .contains(wanted.replace("\\n", "\n").split("; ", -1))
                .doesNotContain(unwanted);
    }

    @Test
    void notKnowingLowersTheCertainty() throws IOException {
        assertThat(consult("", " --format json")
                        .json()
                        .at("/recommendations/0/certainty")
                        .asDouble())
                .isLessThan(consult("shape: bulky", " --format json")
                        .json()
                        .at("/recommendations/0/certainty")
                        .asDouble());
    }

    @Test
    void itAsksOnlyWhatMattersAndSaysWhy() throws IOException {
        Session.Result result =
                session.script("consult\nvib\nwhy do you ask?\n2\nsteel\nmetal\nI don't know\nabaqus\n");
        assertThat(result.err())
                .contains("Shells and beams are cheaper", "Choose one of metal")
                .doesNotContain("yield>", "bricks>", "contact>");
        assertThat(result.out()).contains("TYPE=S4,", "preload: no");
    }

    @Test
    void aMeshAnswersForItsShapeAndTheCardsMakeASoundDeck() throws IOException {
        Path mesh =
                Decks.write(Grid.box("C3D4", new Vec3(100, 10, 10), 10, 1, 1).cards());
        Session.Result result = session.script("consult " + mesh + "\nstiffness\nmetal\nslow\nno\nno\nno\ncalculix\n");
        assertThat(result.err()).doesNotContain("shape>");
        String cards = result.out()
                .substring(result.out().indexOf("*MATERIAL"))
                .replace("<Young's modulus>, <Poisson's ratio>", "210000, 0.3")
                .replace("PART", "BODY")
                .replace("** supports and loads", "*BOUNDARY\nX0, 1, 3\n*CLOAD\nX1, 3, 1");
        assertThat(result.out()).contains("TYPE=C3D10,");
        assertThat(Decks.raised(Decks.check(
                        Grid.box("C3D10", new Vec3(100, 10, 10), 10, 1, 1).withSides() + cards)))
                .isEmpty();
    }

    @Test
    void aWrongAnswerNamesItsLine() {
        assertThat(consult("goal: stress; shape: round", "").err()).contains("answers.yaml:2", "thin-walled");
    }
}

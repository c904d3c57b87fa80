package org.femadvisor.format.inp.cards.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.femadvisor.format.inp.SmallDecks.LINE;
import static org.femadvisor.format.inp.SmallDecks.PLATE;
import static org.femadvisor.format.inp.SmallDecks.SOLID;
import static org.femadvisor.format.inp.SmallDecks.abaqus;
import static org.femadvisor.format.inp.SmallDecks.complaints;

import java.util.List;
import java.util.Objects;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.mesh.Mesh;
import org.femadvisor.fem.model.Constraint;
import org.femadvisor.fem.model.Model;
import org.femadvisor.format.inp.dialect.Dialect;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MeshCardsTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "CALCULIX|*ELEMENT, TYPE=C3D8;2, 1, 2, 3, 4, 5, 6, 7|MALFORMED 7 nodes",
                "CALCULIX|*ELEMENT, TYPE=B31;2, 1, 2, 3|UNREAD a beam's orientation node",
                "CALCULIX|*ELEMENT, TYPE=U7;2, 1, 2|UNREAD element type U7",
                "CALCULIX|*ELEMENT, TYPE=C3D8H;2, 1, 2, 3, 4, 5, 6, 7, 8|FOREIGN element type C3D8H",
                "CALCULIX|*NSET, NSET=A, GENERATE;8, 1|MALFORMED 8 to 1 in steps of 1",
                "CALCULIX|*SURFACE, NAME=S;E, SPOS|UNREAD a surface on side SPOS of a C3D8",
                "CALCULIX|*SURFACE, NAME=S, TYPE=NODE;N, 2.|UNREAD a weight for the nodes of a surface",
                "CALCULIX|*SURFACE, NAME=S, TYPE=NODE;N;*SURFACE, NAME=S;E, S1|UNREAD a surface of nodes and one of faces with the one name S",
                "CALCULIX|*NORMAL;1, 1, 0, 0, 0|MALFORMED no direction",
                "ABAQUS|*NORMAL, TYPE=CONTACT SURFACE;S, 1, 0, 0, 1|UNREAD *NORMAL"
            })
    void faultyOrUnsupportedInputIsNamed(Dialect dialect, String cards, String complaint) {
        assertThat(complaints(dialect, SOLID, cards)).containsExactly(complaint);
    }

    /** Cylindrical is r, theta, z. Spherical is r, theta and the elevation from the xy plane. */
    @Test
    void nodesMayBeGivenInCylindricalOrSphericalCoordinates() {
        Mesh mesh = abaqus("*NODE, SYSTEM=C\n1, 2., 90., 5.\n*NODE, SYSTEM=S\n2, 2., 90., 30.\n")
                .mesh();
        assertThat(mesh.position(0).toArray()).containsExactly(new double[] {0, 2, 5}, within(1e-14));
        assertThat(mesh.position(1).toArray()).containsExactly(new double[] {0, Math.sqrt(3), 1}, within(1e-14));
    }

    /** For a beam along x, axis 2 is x times axis 1. So a normal along z means axis 1 along y, and one along y means -z. */
    @Test
    void aBeamIsTurnedByItsThirdNodeOrByANormal() {
        String beam = "*ELEMENT, TYPE=B31, ELSET=E\n1, 1, 2, 3\n";
        assertThat(abaqus(LINE + beam).mesh().firstAxis(0, 0)).isEqualTo(new Vec3(0, 1, 0));
        for (String normal : List.of("*NORMAL\n1, 1, 0., 1., 0.\n", "*NODE\n1, 0, 0, 0, 0, 1, 0\n")) {
            Mesh mesh = abaqus(LINE + beam + normal).mesh();
            assertThat(Objects.requireNonNull(mesh.firstAxis(0, 0)).toArray())
                    .containsExactly(new double[] {0, 0, -1}, within(1e-14));
            assertThat(mesh.firstAxis(0, 1)).isEqualTo(new Vec3(0, 1, 0));
        }
    }

    @Test
    void aShellTakesOnlyANormalThatIsCloseToItsOwn() {
        assertThat(complaints(Dialect.CALCULIX, PLATE, "*NORMAL;1, 1, 0.1, 0., 1."))
                .isEmpty();
        assertThat(complaints(Dialect.CALCULIX, PLATE, "*NORMAL;1, 1, 0.707, 0., 0.707"))
                .containsExactly("UNREAD a normal that leans more than 20 degrees from its shell's own");
    }

    @Test
    void aNodeSetMayTakeTheNodesOfAnElementSet() {
        Model model = abaqus(SOLID + "*NSET, NSET=A, ELSET=E\n*TRANSFORM, NSET=A\n0, 1, 0, -1, 0, 0\n");
        assertThat(model.frames()).containsOnlyKeys(0, 1, 2, 3, 4, 5, 6, 7);
    }

    @Test
    void aSurfaceWithoutSidesIsTheSkinOfItsElements() {
        Model model =
                abaqus(SOLID + "*SURFACE, NAME=S\nE\n*SURFACE INTERACTION, NAME=I\n*CONTACT PAIR, INTERACTION=I\nS\n");
        assertThat(model.constraints(Constraint.Contact.class).get(0).masterFaces())
                .hasSize(6);
    }
}

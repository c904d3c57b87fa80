package org.femadvisor.format.inp.cards.section;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.model.CrossSection;
import org.femadvisor.fem.model.Profiles;
import org.femadvisor.format.inp.input.CardInput;
import org.femadvisor.format.inp.input.DataLine;

/** Reads the profile of a beam from the first two data lines of its section. */
final class BeamProfiles {
    /** The values of SECTION that are given by their dimensions. */
    static final List<String> SHAPES = List.of("RECT", "CIRC", "PIPE", "BOX", "I");

    /** The value of SECTION for a profile that is given by its area and moments. */
    static final String GENERAL = "GENERAL";

    /** How many dimensions each profile takes. */
    private static final Map<String, Integer> DIMENSIONS =
            Map.of("RECT", 2, "CIRC", 2, "PIPE", 2, "BOX", 6, "I", 7, "GENERAL", 5);

    private BeamProfiles() {}

    /** The value of SECTION if it is one of the known, else the empty string. */
    static String shape(CardInput card, List<String> known) {
        return card.choice(
                "SECTION",
                known,
                GENERAL,
                "L",
                "HEX",
                "TRAPEZOID",
                "ARBITRARY",
                "ELBOW",
                "THICKPIPE",
                "MESHED",
                "NONLINEARGENERAL",
                "CHANNEL",
                "HAT");
    }

    static CrossSection.Profile read(CardInput card, String kind) {
        boolean calculix = card.calculix();
        DataLine line = card.dataLine(0);
        int count = kind.equals("CIRC") && !calculix ? 1 : DIMENSIONS.getOrDefault(kind, 0);
        boolean mayBeShort = kind.equals("CIRC") || (kind.equals("RECT") && calculix);
        if (count > 0 && !kind.equals(GENERAL) && (line.size() > count || (line.size() < count && !mayBeShort))) {
            card.malformed(line.place(), line.size() + " dimensions", count + " for SECTION=" + kind);
        }
        double[] d = IntStream.range(0, Math.max(2, count))
                .mapToDouble(k -> line.number(k, kind.equals(GENERAL) ? 0 : line.number(0, 0)))
                .toArray();
        CrossSection.Profile profile = profile(kind, d, calculix);
        if (kind.equals("PIPE") && line.size() == count && d[1] > d[0]) {
            card.malformed(line.place(), "a wall thicker than the radius", "the outer radius, then the wall thickness");
        } else if (!(profile.inertia(0) > 0 && profile.inertia(1) > 0 && profile.torsionConstant() > 0)
                || profile.fibres().stream().anyMatch(fibre -> fibre.area() < 0)) {
            if (count > 0) {
                card.malformed(
                        line.place(),
                        "dimensions that give no profile",
                        "positive dimensions, with walls that fit inside");
            }
            profile = Profiles.rectangle(1, 1);
        }
        Vec3 direction = card.dataLine(1).vector(0);
        double span = kind.equals("PIPE") ? 2 * d[0] : 0;
        return profile.placed(
                card.scope().direction(direction.norm() > 0 ? direction.unit() : new Vec3(0, 0, -1)),
                -card.number("OFFSET1", 0) * Math.max(span, d[0]),
                -card.number("OFFSET2", 0) * Math.max(span, d[1]));
    }

    /**
     * {@code d} holds the dimensions in the order of the manuals. CalculiX gives a circle's two diameters, and Abaqus
     * its radius.
     */
    private static CrossSection.Profile profile(String kind, double[] d, boolean calculix) {
        return switch (kind) {
            case "CIRC" -> calculix ? Profiles.round(d[0] / 2, d[1] / 2, 0) : Profiles.round(d[0], d[0], 0);
            case "PIPE" -> Profiles.round(d[0], d[0], Math.max(0, 1 - d[1] / d[0]));
            case "BOX" -> Profiles.box(d[0], d[1], Arrays.copyOfRange(d, 2, 6));
            case "I" ->
                Profiles.flanged(d[0], d[1], new Profiles.Flange(d[2], d[4]), new Profiles.Flange(d[3], d[5]), d[6]);
            case GENERAL -> {
                // A plane beam gives only its area and first moment.
                boolean plane = d[3] == 0 && d[4] == 0;
                yield Profiles.general(d[0], d[1], d[2], plane ? d[1] : d[3], plane ? d[1] : d[4]);
            }
            default -> Profiles.rectangle(d[0], d[1]);
        };
    }
}

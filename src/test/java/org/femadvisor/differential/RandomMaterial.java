package org.femadvisor.differential;

import java.util.List;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.mesh.Family;

/** The cards of the material M, and of the orientation that it may need. It is about as stiff and heavy as steel. */
record RandomMaterial(String cards, String orientation, Law law) {
    static final double MODULUS = 200_000;
    static final double DENSITY = 7.8e-9;

    enum Law {
        ELASTIC,
        PLASTIC,
        RUBBER
    }

    static RandomMaterial of(Dice dice, Units units, Family family, boolean heated) {
        boolean bulky = family.continuum();
        Law law = bulky && dice.chance(0.25) ? dice.one(List.of(Law.PLASTIC, Law.PLASTIC, Law.RUBBER)) : Law.ELASTIC;
        boolean directed = law == Law.ELASTIC && (bulky || family == Family.SHELL) && dice.chance(0.3);
        StringBuilder cards = new StringBuilder("*MATERIAL, NAME=M\n");
        cards.append(
                switch (law) {
                    case ELASTIC ->
                        directed ? directedElasticity(dice, units, family) : elasticity(dice, units, heated);
                    case PLASTIC -> elasticity(dice, units, heated) + plasticity(dice, units, heated);
                    case RUBBER -> rubber(dice, units);
                });
        cards.append("*DENSITY\n").append(overTemperature(dice, heated, DENSITY * units.density()));
        if (heated) {
            cards.append(expansion(dice, directed, family)).append(conduction(dice, units, directed));
        }
        if (directed && dice.chance(0.8)) {
            cards.append(orientation(dice, units, family));
            return new RandomMaterial(cards.toString(), ", ORIENTATION=AXES", law);
        }
        return new RandomMaterial(cards.toString(), "", law);
    }

    /** One line, or sometimes two with a first constant that falls as the temperature rises. */
    private static String overTemperature(Dice dice, boolean heated, double first, double... others) {
        String rest = others.length == 0 ? "" : ", " + Dice.fields(others);
        return heated && dice.chance(0.25)
                ? Dice.fields(first) + rest + ", 0.\n" + Dice.fields(0.7 * first) + rest + ", 200.\n"
                : Dice.fields(first) + rest + "\n";
    }

    private static String elasticity(Dice dice, Units units, boolean heated) {
        return "*ELASTIC\n" + overTemperature(dice, heated, MODULUS * units.stress(), dice.between(0, 0.33));
    }

    private static String directedElasticity(Dice dice, Units units, Family family) {
        double e = MODULUS * units.stress();
        return switch (dice.whole(family == Family.SOLID ? 0 : 1, 2)) {
            case 0 ->
                "*ELASTIC, TYPE=ANISO\n"
                        + Dice.fields(1.3 * e, 0.3 * e, e, 0.2 * e, 0.25 * e, 0.8 * e, 0.05 * e, 0.02 * e) + "\n"
                        + Dice.fields(0.01 * e, 0.4 * e, 0.03 * e, 0, 0.02 * e, 0.01 * e, 0.3 * e, 0) + "\n"
                        + Dice.fields(0.04 * e, 0, 0.02 * e, 0.01 * e, 0.35 * e) + "\n";
            case 1 ->
                "*ELASTIC, TYPE=ORTHO\n"
                        + Dice.fields(1.5 * e, 0.2 * e, 0.7 * e, 0.15 * e, 0.1 * e, 0.9 * e, 0.4 * e, 0.3 * e) + "\n"
                        + Dice.fields(0.25 * e, 20) + "\n";
            default ->
                "*ELASTIC, TYPE=ENGINEERING CONSTANTS\n"
                        + Dice.fields(1.4 * e, 0.6 * e, 0.8 * e, 0.25, 0.2, 0.1, 0.35 * e, 0.3 * e) + "\n"
                        + Dice.fields(0.25 * e) + "\n";
        };
    }

    /** It hardens steeply, so that no load collapses it. */
    private static String plasticity(Dice dice, Units units, boolean heated) {
        double yield = dice.between(80, 200) * units.stress();
        double slope = 0.2 * MODULUS * units.stress();
        String card = "*PLASTIC" + dice.perhaps(0.3, ", HARDENING=KINEMATIC") + "\n";
        if (heated && dice.chance(0.3)) {
            return card + Dice.fields(yield, 0, 0) + "\n" + Dice.fields(yield + slope / 5, 0.2, 0) + "\n"
                    + Dice.fields(yield / 2, 0, 200) + "\n" + Dice.fields(yield / 2 + slope / 5, 0.2, 200) + "\n";
        }
        return card + Dice.fields(yield, 0) + "\n" + Dice.fields(yield + slope / 5, 0.2) + "\n";
    }

    private static String rubber(Dice dice, Units units) {
        double shear = 0.4 * MODULUS * units.stress();
        double d = dice.chance(0.2) ? 0 : 1 / shear;
        return "*HYPERELASTIC, "
                + switch (dice.whole(0, 4)) {
                    case 0 -> "NEO HOOKE\n" + Dice.fields(shear / 2, d);
                    case 1 -> "MOONEY-RIVLIN\n" + Dice.fields(0.4 * shear, 0.1 * shear, d);
                    case 2 -> "OGDEN, N=2\n" + Dice.fields(0.8 * shear, 2.5, 0.2 * shear, -2, d, d);
                    case 3 -> "YEOH\n" + Dice.fields(shear / 2, 0.1 * shear, 0.01 * shear, d, d, d);
                    default -> "REDUCED POLYNOMIAL, N=2\n" + Dice.fields(shear / 2, 0.1 * shear, d, d);
                }
                + "\n";
    }

    private static String expansion(Dice dice, boolean directed, Family family) {
        String card = "*EXPANSION" + dice.perhaps(0.3, ", ZERO=" + dice.whole(-20, 50) + ".");
        if (!directed || dice.chance(0.3)) {
            return card + "\n" + overTemperature(dice, true, 1.2e-5);
        }
        return family == Family.SOLID && dice.chance(0.5)
                ? card + ", TYPE=ANISO\n" + Dice.fields(1.2e-5, 0.5e-5, 2e-5, 0.6e-5, 0.2e-5, -0.4e-5) + "\n"
                : card + ", TYPE=ORTHO\n" + Dice.fields(1.2e-5, 0.5e-5, 2e-5) + "\n";
    }

    private static String conduction(Dice dice, Units units, boolean directed) {
        double conductivity = 50 * units.power() / units.length();
        return (directed && dice.chance(0.5)
                        ? "*CONDUCTIVITY, TYPE=ORTHO\n" + Dice.fields(conductivity, conductivity / 2, 2 * conductivity)
                                + "\n"
                        : "*CONDUCTIVITY\n" + overTemperature(dice, true, conductivity))
                + "*SPECIFIC HEAT\n" + overTemperature(dice, true, 4.6e8 * units.length() * units.length());
    }

    private static String orientation(Dice dice, Units units, Family family) {
        boolean flat = family.plane();
        if (dice.chance(0.2)) {
            Vec3 origin = new Vec3(-90, -70, -80).times(units.length());
            return "*ORIENTATION, NAME=AXES, SYSTEM=CYLINDRICAL\n" + Dice.fields(origin) + ", "
                    + Dice.fields(origin.plus(Vec3.axis(2))) + "\n";
        }
        Vec3 first = flat ? dice.direction().across(Vec3.axis(2)) : dice.direction();
        Vec3 second = flat ? Vec3.axis(2).cross(first) : first.perpendicular().plus(first.times(0.3));
        return "*ORIENTATION, NAME=AXES\n" + Dice.fields(first) + ", " + Dice.fields(second)
                + dice.perhaps(flat ? 0 : 0.1, ", 0.1, 0.2, 0.") + "\n"
                + dice.perhaps(0.4, (flat ? 3 : dice.whole(1, 3)) + ", " + dice.whole(10, 80) + ".\n");
    }
}

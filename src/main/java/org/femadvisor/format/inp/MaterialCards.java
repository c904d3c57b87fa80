package org.femadvisor.format.inp;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.femadvisor.fem.algebra.Dense;
import org.femadvisor.fem.model.Material;
import org.femadvisor.fem.model.Table;
import org.jspecify.annotations.Nullable;

/** Reads one material from its *MATERIAL card and the cards that follow it. */
final class MaterialCards {
    private static final String NOT_VISCOUS = "it only matters to a viscoelastic material";

    /** Options that no step of the core looks at. */
    private static final Set<String> INERT = Set.of("ELECTRICALCONDUCTIVITY", "MAGNETICPERMEABILITY");

    /** Options of which a material has one. A second takes the place of the first. */
    private static final Set<String> REPLACING =
            Set.of("ELASTIC", "HYPERELASTIC", "PLASTIC", "DENSITY", "EXPANSION", "CONDUCTIVITY", "SPECIFICHEAT");

    private final Set<String> options = new TreeSet<>();
    private Material.@Nullable Elasticity elasticity;
    private Material.@Nullable Hyperelasticity hyperelasticity;
    private Material.@Nullable Plasticity plasticity;
    private Material.@Nullable Expansion expansion;
    private @Nullable Table density;
    private @Nullable Table conductivity;
    private @Nullable Table specificHeat;
    private double heatFraction;
    private Material.Damping damping = Material.Damping.NONE;

    private MaterialCards() {}

    static void readAll(List<Entry> entries, Definitions defined) {
        boolean changed = false;
        for (int i = 0; i < entries.size(); i++) {
            Entry entry = entries.get(i);
            if (entry.id().equals("MATERIAL")) {
                MaterialCards cards = new MaterialCards();
                // CalculiX sorts its cards, so a material's options there need not follow it directly.
                while (i + 1 < entries.size()
                        && !Set.of("MATERIAL", "STEP")
                                .contains(entries.get(i + 1).id())) {
                    Entry option = entries.get(++i);
                    if (option.role() == Role.MATERIAL && !global(option)) {
                        cards.read(option);
                    }
                }
                String name = entry.required("NAME");
                defined.materials.defineOnce(
                        entry,
                        name,
                        new Material(
                                name,
                                entry.place(),
                                cards.elasticity,
                                cards.hyperelasticity,
                                cards.plasticity,
                                cards.density,
                                cards.expansion,
                                new Material.Thermal(cards.conductivity, cards.specificHeat, cards.heatFraction),
                                cards.damping,
                                cards.options));
            } else if (entry.role() == Role.MATERIAL && !global(entry)) {
                changed |= entry.id().equals("CHANGEMATERIAL");
                stray(entry, changed);
            }
        }
    }

    /** CalculiX's damping holds for the whole model. */
    static boolean global(Entry entry) {
        return entry.id().equals("DAMPING") && entry.dialect() == Dialect.CALCULIX;
    }

    /** A factor that the card does not give stays as it was. */
    static Material.Damping damping(Entry entry, Material.Damping sofar) {
        entry.withoutEffect("it only acts in modal and harmonic steps", "STRUCTURAL", "COMPOSITE");
        return new Material.Damping(entry.number("ALPHA", sofar.byMass()), entry.number("BETA", sofar.byStiffness()));
    }

    private void conductivity(Entry entry) {
        String type = entry.choice("TYPE", List.of("ISOTROPIC", "ORTHOTROPIC", "ANISOTROPIC"));
        Table table = Tables.overTemperature(entry, 0, type.startsWith("O") ? 3 : type.startsWith("A") ? 6 : 1);
        // Abaqus lists the triangle column by column.
        conductivity = table == null || !type.startsWith("A") || entry.dialect() == Dialect.CALCULIX
                ? table
                : new Table(
                        table.place(),
                        table.arguments(),
                        Arrays.stream(table.rows())
                                .map(row -> Dense.gather(row, new int[] {0, 2, 5, 1, 3, 4}))
                                .toArray(double[][]::new));
    }

    private static void stray(Entry entry, boolean changed) {
        if (changed || entry.id().startsWith("CHANGE") || entry.id().startsWith("DAM")) {
            entry.skip();
        } else {
            entry.misplaced(
                    "outside a material", "put it after a *MATERIAL card, before the first *STEP", Role.MATERIAL);
        }
    }

    private void read(Entry entry) {
        boolean secondLaw = entry.id().endsWith("ELASTIC") && (elasticity != null || hyperelasticity != null);
        if ((!options.add(entry.name()) || secondLaw) && REPLACING.contains(entry.id())) {
            entry.redefined("property", secondLaw ? "of elasticity" : entry.name());
        }
        switch (entry.id()) {
            case "ELASTIC" -> elastic(entry);
            case "HYPERELASTIC" -> hyperelastic(entry);
            case "PLASTIC" -> plastic(entry);
            case "DENSITY" -> density = Tables.overTemperature(entry, 0, 1);
            case "CONDUCTIVITY" -> conductivity(entry);
            case "SPECIFICHEAT" -> specificHeat = Tables.overTemperature(entry, 0, 1);
            case "INELASTICHEATFRACTION" -> heatFraction = entry.row(0).number(0, 0.9);
            case "DAMPING" -> damping = damping(entry, damping);
            case "LATENTHEAT" -> entry.whollyWithoutEffect("it only acts in a transient, and run refuses it there");
            case "EXPANSION" -> expansion(entry);
            default -> {
                if (INERT.contains(entry.id())) {
                    entry.whollyWithoutEffect("no step that run solves needs it");
                } else {
                    entry.skip();
                }
            }
        }
    }

    private void expansion(Entry entry) {
        String type = entry.choice("TYPE", List.of("ISOTROPIC", "ORTHOTROPIC", "ANISOTROPIC"), "SHORTFIBER");
        double zero = entry.number("ZERO", 0);
        int width = type.startsWith("I") ? 1 : type.startsWith("O") ? 3 : 6;
        Table table = entry.has("USER") ? null : Tables.overTemperature(entry, 0, width);
        if (table == null) {
            entry.skip();
            return;
        }
        // CalculiX takes the components of the tensor, which are half the engineering shears.
        for (double[] row : width == 6 && entry.calculix() ? table.rows() : new double[0][]) {
            Arrays.setAll(row, k -> k < 3 ? row[k] : 2 * row[k]);
        }
        expansion = new Material.Expansion(zero, table);
    }

    private void elastic(Entry entry) {
        String type = entry.choice(
                "TYPE",
                List.of("ISOTROPIC", "ORTHOTROPIC", "ANISOTROPIC", "ENGINEERINGCONSTANTS", "LAMINA"),
                "TRACTION",
                "COUPLEDTRACTION",
                "SHEAR",
                "SHORTFIBER",
                "BILAMINA",
                "TRANSVERSELYISOTROPIC");
        entry.withoutEffect(NOT_VISCOUS, "MODULI");
        hyperelasticity = null;
        if (type.equals("LAMINA") && entry.dialect() == Dialect.CALCULIX) {
            entry.foreign(entry.place(), "*ELASTIC, TYPE=LAMINA");
        }
        if (!type.isEmpty()) {
            Material.Symmetry symmetry = Material.Symmetry.valueOf(type.replace("GCON", "G_CON"));
            Table table = Tables.overTemperature(entry, 0, symmetry.constants());
            if (entry.row(0).size() == 1) {
                entry.doubtful(
                        entry.row(0).place(),
                        "one constant",
                        "Poisson's ratio too",
                        entry.dialect() == Dialect.CALCULIX);
            }
            elasticity = table == null ? null : new Material.Elasticity(symmetry, table);
        }
    }

    private void plastic(Entry entry) {
        String hardening =
                entry.choice("HARDENING", List.of("ISOTROPIC", "KINEMATIC"), "COMBINED", "JOHNSONCOOK", "USER");
        Tables.dependsOnFields(entry);
        if (entry.calculix() && elasticity == null && hyperelasticity == null) {
            entry.convention(entry.place(), "plastic-first", "");
        }
        if (!hardening.isEmpty() && entry.understood()) {
            Map<Double, Table> curves = Tables.curves(entry, 0);
            plasticity = curves.isEmpty()
                    ? null
                    : new Material.Plasticity(
                            hardening.equals("KINEMATIC"),
                            curves.keySet().stream().mapToDouble(t -> t).toArray(),
                            List.copyOf(curves.values()));
        }
    }

    private void hyperelastic(Entry entry) {
        int given = (int) Math.max(1, Math.min(6, entry.number("N", 1)));
        int order = entry.has("YEOH") ? 3 : entry.has("NEOHOOKE") || entry.has("MOONEY-RIVLIN") ? 1 : given;
        if (entry.has("STEIN-WRIGGERS")) {
            entry.foreign(entry.place(), "*HYPERELASTIC, STEIN-WRIGGERS");
        }
        Material.Potential potential = entry.has("STEIN-WRIGGERS")
                ? Material.Potential.STEIN_WRIGGERS
                : entry.has("OGDEN")
                        ? Material.Potential.OGDEN
                        : entry.has("YEOH") || entry.has("NEOHOOKE") || entry.has("REDUCEDPOLYNOMIAL")
                                ? Material.Potential.REDUCED_POLYNOMIAL
                                : Material.Potential.POLYNOMIAL;
        entry.labels("POLYNOMIAL");
        entry.withoutEffect(NOT_VISCOUS, "MODULI");
        elasticity = null;
        if (entry.understood()) {
            int width = order
                    + switch (potential) {
                        case OGDEN -> 2 * order;
                        case REDUCED_POLYNOMIAL, STEIN_WRIGGERS -> order;
                        case POLYNOMIAL -> order * (order + 3) / 2;
                    };
            Table table = Tables.overTemperature(entry, 0, width);
            if (table != null && entry.calculix() && potential != Material.Potential.STEIN_WRIGGERS) {
                Arrays.stream(table.rows()).forEach(row -> makeCompressible(entry, potential, order, row));
            }
            hyperelasticity = table == null ? null : new Material.Hyperelasticity(potential, order, table);
        }
    }

    /** CalculiX has no incompressible material. It replaces each D_i below 1e-10 by (0.1 / mu)^i, for the shear modulus mu. */
    private static void makeCompressible(Entry entry, Material.Potential potential, int order, double[] constants) {
        double shear = switch (potential) {
            case OGDEN ->
                IntStream.range(0, order)
                        .mapToDouble(term -> constants[2 * term])
                        .sum();
            case POLYNOMIAL -> 2 * (constants[0] + constants[1]);
            case REDUCED_POLYNOMIAL, STEIN_WRIGGERS -> 2 * constants[0];
        };
        for (int term = 1; term <= order && shear > 0; term++) {
            int index = constants.length - order + term - 1;
            if (Math.abs(constants[index]) < 1e-10) {
                constants[index] = Math.pow(0.1 / shear, term);
                if (term == 1) {
                    entry.convention(entry.place(), "compressible-rubber", "");
                }
            }
        }
    }
}

package org.femadvisor.format.inp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.femadvisor.fem.mesh.ElementType;
import org.femadvisor.fem.mesh.Family;
import org.femadvisor.fem.model.CrossSection;
import org.femadvisor.fem.model.Material;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.model.Section;
import org.femadvisor.fem.model.Table;
import org.jspecify.annotations.Nullable;

/** Reads what elements are made of. Where two sections name an element, the later one holds. */
final class SectionCards {
    static final String OWN_STABILISATION = "the core stabilises its elements in its own way";

    private final CrossSectionCards across;

    private final Definitions defined;
    private final List<Section> sections = new ArrayList<>();
    private final int[] sectionOf;

    SectionCards(Definitions defined) {
        this.defined = defined;
        across = new CrossSectionCards(defined);
        sectionOf = new int[defined.mesh.elementCount()];
        Arrays.fill(sectionOf, -1);
    }

    List<Section> sections() {
        return sections;
    }

    int[] sectionOf() {
        return sectionOf;
    }

    /** An element's thickness or area; zero without a section. */
    double measure(int element) {
        return sectionOf[element] < 0 ? 0 : sections.get(sectionOf[element]).measure();
    }

    void nodalThickness(Entry entry) {
        across.nodalThickness(entry);
    }

    void read(Entry entry) {
        switch (entry.id()) {
            case "SOLIDSECTION" -> {
                entry.withoutEffect(OWN_STABILISATION, "CONTROLS");
                entry.withoutEffect("the section has one layer", "STACKDIRECTION");
                entry.row(0).atMost(entry.has("COMPOSITE") ? 8 : 1, 0);
                if (entry.has("COMPOSITE")) {
                    entry.unread(entry.place(), "*SOLID SECTION, COMPOSITE");
                }
                double measure = entry.has("COMPOSITE") ? 1 : entry.row(0).number(0, 1);
                if (measure == 0) {
                    entry.doubtful(entry.row(0).place(), "0, which is taken as 1,", "a thickness or area", false);
                }
                assign(
                        entry,
                        family -> family.continuum() || family.truss(),
                        entry.has("COMPOSITE") ? null : material(entry),
                        measure == 0 ? 1 : measure,
                        null);
            }
            case "SHELLSECTION", "MEMBRANESECTION" -> shell(entry);
            case "BEAMSECTION", "BEAMGENERALSECTION" -> beam(entry);
            case "SPRING" -> spring(entry);
            case "MASS" ->
                assign(
                        entry,
                        family -> family == Family.PASSIVE,
                        null,
                        entry.row(0).number(0),
                        null);
            case "DASHPOT" -> dashpot(entry);
            case "ROTARYINERTIA", "HEATCAP" -> {
                entry.skip();
                assign(entry, family -> family == Family.PASSIVE, null, 1, null);
            }
            default -> {
                entry.skip();
                if (entry.has("ELSET")
                        && !Set.of("NONSTRUCTURALMASS", "MASSADJUST").contains(entry.id())) {
                    assign(entry, family -> true, null, 1, null);
                }
            }
        }
    }

    private @Nullable Material material(Entry entry) {
        return defined.materials.find(entry, entry.place(), entry.required("MATERIAL"));
    }

    private void assign(
            Entry entry,
            Predicate<Family> fits,
            @Nullable Material material,
            double measure,
            Section.@Nullable SpringLaw spring) {
        assign(entry, fits, material, measure, spring, null);
    }

    private void assign(
            Entry entry,
            Predicate<Family> fits,
            @Nullable Material material,
            double measure,
            Section.@Nullable SpringLaw spring,
            @Nullable CrossSection shape) {
        String set = entry.required("ELSET");
        sections.add(new Section(
                entry.place(),
                entry.scope().prefix() + set,
                material,
                defined.orientation(entry),
                measure,
                spring,
                shape));
        if (measure < 0) {
            entry.malformed(entry.row(0).place(), Double.toString(measure), "a positive thickness or area");
        }
        for (int element : defined.elements.members(entry, entry.place(), set)) {
            ElementType type = defined.mesh.type(element);
            sectionOf[element] = sections.size() - 1;
            if (type.standard() && !fits.test(type.family()) && type.family() != Family.OTHER) {
                entry.malformed(
                        entry.place(), type.name() + " elements in " + set, "elements that take this kind of section");
            }
        }
    }

    private void shell(Entry entry) {
        double thickness = across.thickness(entry);
        CrossSection.Layup layup = across.layup(entry, thickness);
        assign(
                entry,
                family -> family == Family.SHELL || family == Family.MEMBRANE,
                layup.layers().isEmpty() ? null : layup.layers().get(0).material(),
                thickness,
                null,
                layup);
    }

    private void beam(Entry entry) {
        CrossSection.Profile profile = across.profile(entry);
        if (entry.has("ORIENTATION")) {
            entry.unread(entry.place(), "a material orientation on beams");
        }
        String kind = entry.value("SECTION");
        Arrays.stream(defined.elements.members(entry, entry.place(), entry.value("ELSET")))
                .mapToObj(element -> defined.mesh.type(element).name())
                .filter(type -> entry.dialect() == Dialect.CALCULIX
                        && (kind.equals("CIRC")
                                ? type.startsWith("B31")
                                : kind.matches("PIPE|BOX") && !type.equals("B32R")))
                .findFirst()
                .ifPresent(type -> entry.foreign(entry.place(), "SECTION=" + kind + " on " + type + " elements"));
        boolean inline = entry.id().equals("BEAMGENERALSECTION") && !entry.has("MATERIAL");
        assign(
                entry,
                family -> family == Family.BEAM || family == Family.PLANE_BEAM,
                inline ? inlineMaterial(entry) : material(entry),
                profile.area(),
                null,
                profile);
    }

    /** The third line of a general section gives E, G and the expansion. G need not suit any Poisson's ratio. */
    private static Material inlineMaterial(Entry entry) {
        Row row = entry.row(2);
        double modulus = row.number(0);
        double shear = row.number(1);
        row.withoutEffect(3, "the temperature", "one line holds at all temperatures");
        if (entry.rowCount() > 3) {
            entry.unread(entry.place(), "*BEAM GENERAL SECTION over temperature");
        }
        Function<double[], Table> constant = values -> new Table(row.place(), new double[1], new double[][] {values});
        return new Material(
                entry.value("ELSET"),
                entry.place(),
                new Material.Elasticity(
                        Material.Symmetry.ENGINEERING_CONSTANTS,
                        constant.apply(new double[] {modulus, modulus, modulus, 0, 0, 0, shear, shear, shear})),
                null,
                null,
                entry.has("DENSITY") ? constant.apply(new double[] {entry.number("DENSITY", 0)}) : null,
                row.blank(2)
                        ? null
                        : new Material.Expansion(entry.number("ZERO", 0), constant.apply(new double[] {row.number(2)})),
                Material.Thermal.NONE,
                Material.Damping.NONE,
                entry.has("DENSITY") ? Set.of("*ELASTIC", "*DENSITY", "*EXPANSION") : Set.of("*ELASTIC", "*EXPANSION"));
    }

    /** The freedom at each end, from the first data line. */
    private int[] directions(Entry entry, int element) {
        int[] directions = new int[2];
        if (defined.mesh.type(element).nodeCount() == 1) {
            entry.row(0).withoutEffect(1, "the second freedom", "the element has one node");
        }
        for (int end = 0; end < defined.mesh.type(element).nodeCount(); end++) {
            int given = entry.row(0).integer(end, "a freedom from 1 to 6");
            if (given == 0 || given > Model.FREEDOMS) {
                entry.malformed(entry.row(0).place(), "freedom " + given, "a freedom from 1 to 6");
            }
            directions[end] = Math.max(0, Math.min(given, Model.FREEDOMS) - 1);
        }
        return directions;
    }

    private void dashpot(Entry entry) {
        int[] elements = defined.elements.members(entry, entry.place(), entry.value("ELSET"));
        boolean directed =
                elements.length > 0 && defined.mesh.type(elements[0]).name().matches("DASHPOT\\d");
        Table table = Tables.overTemperature(entry, directed ? 1 : 0, 2);
        if (entry.has("ORIENTATION")) {
            entry.unread(entry.place(), "*DASHPOT, ORIENTATION");
        }
        assign(
                entry,
                family -> family == Family.PASSIVE,
                null,
                1,
                table == null
                        ? null
                        : new Section.SpringLaw(directed ? directions(entry, elements[0]) : new int[0], false, table));
    }

    private void spring(Entry entry) {
        int[] elements = defined.elements.members(entry, entry.place(), entry.value("ELSET"));
        boolean directed = elements.length > 0 && defined.mesh.family(elements[0]) == Family.SPRING;
        int[] directions = directed ? directions(entry, elements[0]) : new int[2];
        int first = directed ? 1 : 0;
        if (entry.calculix()
                && !entry.row(first).blank(0)
                && !entry.row(first).peek(0).contains(".")) {
            entry.convention(
                    entry.row(first).place(),
                    "spring-without-point",
                    entry.row(first).peek(0));
        }
        Table table;
        if (entry.has("NONLINEAR")) {
            Collection<Table> curves = Tables.curves(entry, first).values();
            if (curves.size() > 1) {
                entry.unread(entry.place(), "*SPRING, NONLINEAR over temperature");
            }
            table = curves.stream().findFirst().orElse(null);
        } else {
            table = Tables.overTemperature(entry, first, 2);
        }
        assign(
                entry,
                Family::spring,
                null,
                1,
                table == null ? null : new Section.SpringLaw(directions, entry.has("NONLINEAR"), table));
    }
}

package org.femadvisor.format.inp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.femadvisor.fem.model.ElementType;
import org.femadvisor.fem.model.Family;
import org.femadvisor.fem.model.Material;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.model.Section;
import org.femadvisor.fem.model.Table;
import org.jspecify.annotations.Nullable;

/** Reads what elements are made of. Where two sections name an element, the later one holds. */
final class SectionCards {
    /** How many dimensions each beam profile takes. */
    private static final Map<String, Integer> PROFILES =
            Map.of("RECT", 2, "CIRC", 2, "PIPE", 2, "BOX", 6, "I", 7, "L", 4, "HEX", 2, "TRAPEZOID", 4);

    private final Definitions defined;
    private final List<Section> sections = new ArrayList<>();
    private final int[] sectionOf;

    SectionCards(Definitions defined) {
        this.defined = defined;
        sectionOf = new int[defined.mesh.elementCount()];
        Arrays.fill(sectionOf, -1);
    }

    List<Section> sections() {
        return sections;
    }

    int[] sectionOf() {
        return sectionOf;
    }

    void read(Entry entry) {
        switch (entry.id()) {
            case "SOLIDSECTION" -> {
                entry.ignore("CONTROLS", "STACKDIRECTION");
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
            case "BEAMSECTION" -> beam(entry);
            case "SPRING" -> spring(entry);
            case "MASS", "DASHPOT", "ROTARYINERTIA", "HEATCAP" -> {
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
        String set = entry.required("ELSET");
        sections.add(new Section(
                entry.place(), entry.scope().prefix() + set, material, defined.orientation(entry), measure, spring));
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
        entry.ignore("OFFSET", "CONTROLS", "LAYUP", "SECTIONINTEGRATION");
        Material material = entry.has("COMPOSITE") ? null : material(entry);
        double thickness = entry.has("COMPOSITE") || entry.has("NODALTHICKNESS") || entry.has("SHELLTHICKNESS")
                ? 0
                : entry.row(0).number(0);
        for (Row layer : entry.has("COMPOSITE") ? entry.rows() : List.<Row>of()) {
            thickness += layer.number(0);
            material = defined.materials.find(entry, layer.place(), layer.name(2));
        }
        assign(entry, family -> family == Family.SHELL || family == Family.MEMBRANE, material, thickness, null);
    }

    private void beam(Entry entry) {
        String profile = entry.choice(
                "SECTION",
                List.of("RECT", "CIRC", "PIPE", "BOX", "I", "L", "HEX", "TRAPEZOID"),
                "GENERAL",
                "ARBITRARY",
                "ELBOW",
                "THICKPIPE");
        entry.ignore("OFFSET1", "OFFSET2", "TEMPERATURE", "POISSON");
        Row row = entry.row(0);
        int count = PROFILES.getOrDefault(profile, row.size());
        if (row.size() > count
                || (row.size() < count
                        && !profile.equals("CIRC")
                        && !(profile.equals("RECT") && entry.dialect() == Dialect.CALCULIX)
                        && !entry.has("NODALTHICKNESS"))) {
            entry.malformed(row.place(), row.size() + " dimensions", count + " for SECTION=" + profile);
        }
        double a = row.number(0, 0);
        double b = row.number(1, a);
        if (profile.equals("PIPE") && row.size() == count && b > a) {
            entry.malformed(row.place(), "a wall thicker than the radius", "the outer radius, then the wall thickness");
        }
        double area = switch (profile) {
            case "CIRC" -> Math.PI * (entry.dialect() == Dialect.ABAQUS ? a * a : a * b / 4);
            case "PIPE" -> Math.PI * b * Math.abs(2 * a - b);
            case "BOX" ->
                Math.abs(a * b - (a - row.number(2, 0) - row.number(4, 0)) * (b - row.number(3, 0) - row.number(5, 0)));
            default -> Math.abs(a * b);
        };
        assign(entry, family -> family == Family.BEAM || family == Family.PLANE_BEAM, material(entry), area, null);
    }

    private void spring(Entry entry) {
        int[] elements = defined.elements.members(entry, entry.place(), entry.value("ELSET"));
        boolean directed = elements.length > 0 && defined.mesh.family(elements[0]) == Family.SPRING;
        int[] directions = new int[2];
        for (int end = 0; directed && end < defined.mesh.type(elements[0]).nodeCount(); end++) {
            int given = entry.row(0).integer(end, "a freedom from 1 to 6");
            if (given == 0 || given > Model.FREEDOMS) {
                entry.malformed(entry.row(0).place(), "freedom " + given, "a freedom from 1 to 6");
            }
            directions[end] = Math.max(0, Math.min(given, Model.FREEDOMS) - 1);
        }
        int first = directed ? 1 : 0;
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

package org.femadvisor.format.inp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.mesh.Adjacency;
import org.femadvisor.fem.mesh.Face;
import org.femadvisor.fem.mesh.FaceSearch;
import org.femadvisor.fem.mesh.Family;
import org.femadvisor.fem.mesh.Mesh;
import org.femadvisor.fem.model.Constraint;
import org.femadvisor.fem.model.Interaction;
import org.femadvisor.fem.model.Table;
import org.jspecify.annotations.Nullable;

/** Reads surface interactions and contact pairs. */
final class ContactCards {
    private static final Set<String> OPTIONS = Set.of("SURFACEBEHAVIOR", "FRICTION");

    private static final String OWN_PENALTY = "the rules choose the penalty that enforces hard contact";

    private final Definitions defined;
    private final Mesh mesh;
    private final Set<Boolean> types = new HashSet<>();
    private @Nullable Adjacency adjacency;

    ContactCards(Definitions defined) {
        this.defined = defined;
        this.mesh = defined.mesh;
    }

    /** Reads each interaction with the cards that follow it, and returns those cards. */
    List<Entry> interactions(List<Entry> entries) {
        List<Entry> read = new ArrayList<>();
        for (int i = 0; i < entries.size(); i++) {
            Entry entry = entries.get(i);
            if (entry.id().equals("SURFACEINTERACTION")) {
                Interaction interaction = Interaction.hard(entry.place());
                read.add(entry);
                if (entry.row(0).number(0, 1) != 1) {
                    entry.row(0).withoutEffect(0, "the thickness", "the faces take that of their elements");
                }
                for (Entry option : entries.subList(i + 1, entries.size()).stream()
                        .takeWhile(next -> next.role() == Role.INTERACTION)
                        .filter(next -> OPTIONS.contains(next.id()))
                        .toList()) {
                    interaction = option.id().equals("FRICTION")
                            ? friction(option, interaction)
                            : behaviour(option, interaction);
                    read.add(option);
                }
                defined.interactions.defineOnce(entry, entry.required("NAME"), interaction);
            }
        }
        return read;
    }

    private static Interaction behaviour(Entry entry, Interaction sofar) {
        String name = entry.choice(
                "PRESSURE-OVERCLOSURE", List.of("HARD", "LINEAR", "EXPONENTIAL", "TABULAR", "TIED"), "SCALEFACTOR");
        entry.withoutEffect(OWN_PENALTY, "PENALTY", "DIRECT", "AUGMENTEDLAGRANGE");
        Row row = entry.row(0);
        if (name.equals("HARD") && entry.calculix() && row.states(0)) {
            // CalculiX takes a hard law with a data line for the linear one.
            name = "LINEAR";
        }
        if (name.isEmpty() || name.equals("HARD")) {
            row.restWithoutEffect(0, "the penalty", OWN_PENALTY);
            return sofar;
        }
        if (entry.calculix() && name.matches("LINEAR|TIED")) {
            row.withoutEffect(2, "the search distance", "the core finds the pairs anew in each iteration");
        }
        Table curve = new Table(row.place(), new double[1], new double[][] {
            {row.number(0), name.equals("EXPONENTIAL") ? row.number(1) : row.number(1, 0)}
        });
        if (name.equals("TABULAR")) {
            curve = Tables.curves(entry, 0).values().stream().findFirst().orElse(curve);
        }
        if (name.equals("TABULAR")
                ? curve.rows().length < 2
                : !(curve.rows()[0][0] > 0 && (!name.equals("EXPONENTIAL") || curve.rows()[0][1] > 0))) {
            entry.malformed(
                    row.place(),
                    "constants that give no pressure",
                    name.equals("TABULAR")
                            ? "at least two lines of pressure and overclosure"
                            : name.equals("EXPONENTIAL")
                                    ? "a positive clearance and a positive pressure"
                                    : "a positive slope");
            return sofar;
        }
        return sofar.pressing(
                entry.place(),
                name.equals("EXPONENTIAL") && entry.dialect() == Dialect.ABAQUS
                        ? Interaction.Law.SOFTENED
                        : Interaction.Law.valueOf(name),
                curve);
    }

    private static Interaction friction(Entry entry, Interaction sofar) {
        boolean elastic = entry.dialect() == Dialect.ABAQUS && !entry.has("LAGRANGE") && !entry.has("ROUGH");
        if (entry.rowCount() > 1) {
            entry.unread(entry.place(), "*FRICTION that varies");
        }
        if (!entry.calculix()) {
            entry.row(0)
                    .restWithoutEffect(1, "the slip rate, pressure or temperature", "one line holds at all of them");
        }
        double friction = entry.has("ROUGH") ? 1e6 : entry.row(0).number(0, 0);
        if (friction < 0) {
            entry.malformed(
                    entry.row(0).place(), entry.row(0).text(0), "a coefficient of friction that is not negative");
        }
        return new Interaction(
                sofar.place(),
                sofar.law(),
                sofar.curve(),
                friction,
                entry.dialect() == Dialect.CALCULIX ? entry.row(0).number(1, 0) : 0,
                elastic ? entry.number("ELASTICSLIP", -entry.number("SLIPTOLERANCE", 0.005)) : 0);
    }

    List<Constraint> pairs(Entry entry) {
        Interaction stated = Objects.requireNonNullElse(
                defined.interactions.find(entry, entry.place(), entry.required("INTERACTION")),
                Interaction.hard(entry.place()));
        boolean nodeToSurface = entry.choice(
                        "TYPE",
                        List.of(
                                "NODETOSURFACE",
                                "SURFACETOSURFACE",
                                "MORTAR",
                                "LINMORTAR",
                                "PGLINMORTAR",
                                "PGMORTAR",
                                "MASSLESS"))
                .equals("NODETOSURFACE");
        entry.labels("CPSET");
        entry.withoutEffect("contact always slides finitely", "SMALLSLIDING");
        entry.withoutEffect(
                "the core pairs and smooths the surfaces in its own way",
                "SMOOTH",
                "TRACKING",
                "GEOMETRICCORRECTION",
                "SUPPLEMENTARYCONSTRAINTS",
                "EXTENSIONZONE",
                "HCRIT",
                "SLIDINGTRANSITION");
        entry.withoutEffect(OWN_PENALTY, "MECHANICALCONSTRAINT");
        types.add(nodeToSurface);
        if (entry.calculix() && types.size() > 1) {
            entry.convention(entry.place(), "mixed-contact-types", "");
        }
        boolean rounded = nodeToSurface
                && entry.dialect() == Dialect.CALCULIX
                && stated.law() == Interaction.Law.LINEAR
                && stated.constant(1) > 0;
        Interaction interaction = entry.has("TIED")
                ? stated.pressing(
                        stated.place(),
                        Interaction.Law.TIED,
                        Interaction.hard(entry.place()).curve())
                : rounded ? stated.pressing(stated.place(), Interaction.Law.ROUNDED, stated.curve()) : stated;
        List<Constraint> pairs = new ArrayList<>();
        for (Row row : entry.rows()) {
            Definitions.Surface slave = defined.surface(entry, row.place(), row.name(0));
            Definitions.Surface master = row.blank(1) ? slave : defined.surface(entry, row.place(), row.name(1));
            if (master.faces().isEmpty() && master.nodes().length > 0) {
                entry.malformed(
                        row.place(),
                        "a master surface of nodes",
                        "a master surface of element faces, after the slave surface");
            }
            if (entry.calculix()
                    && slave.faces().isEmpty()
                    && covered(slave.nodes()).stream().anyMatch(face -> mesh.family(face.element()) != Family.SOLID)) {
                entry.convention(row.place(), "slave-nodes-without-area", row.name(0));
            }
            adjust(entry, slave, master);
            pairs.add(new Constraint.Contact(
                    row.place(),
                    row.name(0) + " on " + row.name(row.blank(1) ? 0 : 1),
                    slave.nodes(),
                    master.nodes(),
                    slave.faces().isEmpty() ? covered(slave.nodes()) : slave.faces(),
                    master.faces(),
                    nodeToSurface || slave.faces().isEmpty(),
                    interaction));
        }
        return pairs;
    }

    /** The faces of solids that a surface of nodes covers, which give its nodes their areas. */
    private List<Face> covered(int[] nodes) {
        Adjacency known = adjacency == null ? new Adjacency(mesh) : adjacency;
        adjacency = known;
        return known
                .skin(Arrays.stream(nodes)
                        .flatMap(node -> Arrays.stream(known.elementsAt(node)))
                        .filter(element -> mesh.family(element).continuum())
                        .distinct()
                        .toArray())
                .stream()
                .filter(face -> Arrays.stream(mesh.nodes(face)).allMatch(node -> Arrays.binarySearch(nodes, node) >= 0))
                .toList();
    }

    /** Moves the slave nodes of a set, or those within a clearance, onto the master. */
    private void adjust(Entry entry, Definitions.Surface slave, Definitions.Surface master) {
        if (!entry.has("ADJUST") || master.faces().isEmpty()) {
            return;
        }
        double reach = Row.parse(entry.value("ADJUST"));
        FaceSearch search = new FaceSearch(mesh, master.faces());
        for (int node : Double.isNaN(reach)
                ? defined.nodes.members(entry, entry.place(), entry.value("ADJUST"))
                : slave.nodes()) {
            search.nearest(mesh.position(node), Double.POSITIVE_INFINITY, face -> face.side() >= 0)
                    .filter(hit -> Arrays.binarySearch(slave.nodes(), node) >= 0)
                    .ifPresent(hit -> {
                        Vec3 inward = hit.at()
                                .normal(mesh.coordinates(mesh.nodes(hit.face())))
                                .unit();
                        Vec3 apart = hit.point().minus(mesh.position(node));
                        if (!(apart.dot(inward) > reach)
                                && apart.across(inward).norm() < 0.1 * mesh.radius(mesh.nodes(hit.face()))) {
                            mesh.move(node, mesh.position(node).plus(inward.times(apart.dot(inward))));
                        }
                    });
        }
    }
}

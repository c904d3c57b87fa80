package org.femadvisor.format.inp;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.model.Frame;
import org.femadvisor.fem.model.Material;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.model.Physics;
import org.femadvisor.fem.model.Place;

/** Turns cards into a model. It reads them kind by kind, so that a name may be used above its definition. */
final class ModelReader {
    private final Deck deck;
    private final Dialect dialect;
    private final Remarks remarks = new Remarks();
    private final Definitions defined = new Definitions();
    private final List<Entry> entries;
    private final BitSet taken = new BitSet();
    private final Map<Integer, Double> velocities = new HashMap<>();
    private Material.Damping damping = Material.Damping.NONE;
    private double absoluteZero = Double.NaN;
    private double radiation = Double.NaN;

    ModelReader(Deck deck, Dialect dialect) {
        this.deck = deck;
        this.dialect = dialect;
        entries = Assembly.flatten(deck.cards().stream()
                .flatMap(card -> Entry.of(card, dialect, remarks).stream())
                .toList());
    }

    Reading read() {
        NormalCards normals = new NormalCards(defined);
        MeshCards mesh = new MeshCards(defined, normals);
        DefinitionCards definitions = new DefinitionCards(defined);
        Map<Integer, Frame> frames = new HashMap<>();
        each("NODE", mesh::nodes);
        each("ELEMENT", mesh::elements);
        each(entry -> entry.id().equals("NSET") || entry.id().equals("ELSET"), mesh::set);
        each("NORMAL", normals::read);
        each("SURFACE", definitions::surface);
        each("ORIENTATION", definitions::orientation);
        each("TRANSFORM", entry -> definitions.transform(entry, frames));
        each("AMPLITUDE", definitions::amplitude);
        each("TIMEPOINTS", definitions::timePoints);
        ContactCards contacts = new ContactCards(defined);
        each(new HashSet<>(contacts.interactions(entries))::contains, entry -> {});
        each(MaterialCards::global, entry -> damping = MaterialCards.damping(entry));
        each("PHYSICALCONSTANTS", entry -> {
            absoluteZero = entry.number("ABSOLUTEZERO", absoluteZero);
            radiation = entry.number("STEFANBOLTZMANN", radiation);
        });
        MaterialCards.readAll(entries, defined);
        each(entry -> entry.id().equals("MATERIAL") || entry.role() == Role.MATERIAL, entry -> {});
        SectionCards sections = new SectionCards(defined);
        each(entry -> entry.id().equals("NODALTHICKNESS"), sections::nodalThickness);
        each(entry -> entry.role() == Role.SECTION, sections::read);
        ConstraintCards constraints = constraints(sections);
        each("CONTACTPAIR", entry -> constraints.constraints().addAll(contacts.pairs(entry)));
        double[] temperatures = new double[defined.mesh.nodeCount()];
        Arrays.fill(temperatures, Double.NaN);
        each("INITIALCONDITIONS", entry -> initialConditions(entry, temperatures));
        StepCards steps = new StepCards(
                defined,
                temperatures,
                sections.sections().stream()
                        .anyMatch(section ->
                                section.material() != null && section.material().hyperelasticity() != null));
        each(StepCards::reads, steps::read);
        Model model = new Model(
                defined.mesh,
                sections.sections(),
                sections.sectionOf(),
                constraints.constraints(),
                frames,
                temperatures,
                steps.steps(),
                new Physics(absoluteZero, radiation, damping, velocities, dialect == Dialect.ABAQUS));
        each(entry -> true, ModelReader::remaining);
        entries.forEach(Entry::finish);
        commentedOutKeywords();
        return new Reading(
                deck,
                dialect,
                model,
                Stream.concat(deck.flaws().stream(), remarks.flaws().stream()).toList(),
                remarks.unread(),
                constraints.moved(),
                new Layout(entries, defined));
    }

    private void each(String keyword, Consumer<Entry> reader) {
        each(entry -> entry.id().equals(keyword), reader);
    }

    private void each(Predicate<Entry> wanted, Consumer<Entry> reader) {
        for (int i = taken.nextClearBit(0); i < entries.size(); i = taken.nextClearBit(i + 1)) {
            if (wanted.test(entries.get(i))) {
                taken.set(i);
                reader.accept(entries.get(i));
            }
        }
    }

    private ConstraintCards constraints(SectionCards sections) {
        ConstraintCards cards = new ConstraintCards(defined, sections::measure);
        each("TIE", cards::tie);
        each("EQUATION", cards::equations);
        each("RIGIDBODY", cards::rigidBody);
        each("DISTRIBUTINGCOUPLING", cards::distributingCoupling);

        each("COUPLING", entry -> {
            int next = entries.indexOf(entry) + 1;
            boolean kind = next < entries.size()
                    && Set.of("KINEMATIC", "DISTRIBUTING")
                            .contains(entries.get(next).id());
            if (kind) {
                taken.set(next);
            }
            cards.coupling(entry, kind ? entries.get(next) : null);
        });
        return cards;
    }

    private void initialConditions(Entry entry, double[] temperatures) {
        if (entry.value("TYPE").matches("VELO.*|ROTATINGVELO.*")) {
            initialVelocities(entry);
            return;
        }
        if (!entry.required("TYPE").startsWith("TEMP")) {
            entry.ignoreAll();
            entry.unread(entry.place(), entry.name() + ", TYPE=" + entry.value("TYPE"));
            return;
        }
        for (Row row : entry.rows()) {
            double value = row.number(1, 0);
            int[] nodes = defined.nodes.resolve(entry, row, 0);
            if (Arrays.stream(nodes).noneMatch(defined.thinNodes::get)) {
                row.noteSplit(1, 2, "surplus", Role.NEUTRAL);
            } else if (row.number(2, 0) != 0 || row.number(3, 0) != 0) {
                entry.unread(row.place(), "a temperature gradient");
            }
            Arrays.stream(nodes).forEach(node -> temperatures[node] = value);
        }
    }

    private void initialVelocities(Entry entry) {
        boolean rotating = entry.value("TYPE").startsWith("ROT");
        for (int index = 0; index < entry.rowCount(); index += rotating ? 2 : 1) {
            Row row = entry.row(index);
            Row axis = entry.row(index + 1);
            int direction = rotating ? 1 : row.integer(1, "a freedom from 1 to 6");
            if (direction == 0 || direction > Model.FREEDOMS) {
                entry.malformed(row.place(), "freedom " + direction, "a freedom from 1 to 6");
            }
            for (int node :
                    direction < 1 || direction > Model.FREEDOMS ? new int[0] : defined.nodes.resolve(entry, row, 0)) {
                if (rotating) {
                    Vec3 velocity = axis.vector(3)
                            .minus(axis.vector(0))
                            .unit()
                            .times(row.number(1))
                            .cross(defined.mesh.position(node).minus(axis.vector(0)))
                            .plus(row.vector(2));
                    IntStream.range(0, 3).forEach(k -> velocities.put(Model.freedom(node, k), velocity.get(k)));
                } else {
                    velocities.put(Model.freedom(node, direction - 1), row.number(2, 0));
                }
            }
        }
    }

    /** A keyword with two stars is a comment, and leaves its data lines to the card before. */
    private void commentedOutKeywords() {
        UnaryOperator<Place> cardOf = deck.comments().isEmpty() ? UnaryOperator.identity() : deck.cardFinder();
        for (Deck.Comment comment : deck.comments()) {
            String name = Card.canonical(comment.text().split(",", 2)[0]).replace("*", "");
            Keyword keyword = Vocabulary.get().keyword(name);
            Place card = cardOf.apply(comment.subject());
            if (keyword != null
                    && !deck.textAt(comment.place()).startsWith("** ")
                    && !card.equals(comment.subject())
                    && comment.subject().line() == comment.place().line() + 1
                    && !Card.canonical(deck.textAt(card)).startsWith("*" + name)
                    && (!comment.text().contains(",") || comment.text().contains("="))) {
                remarks.add(
                        new Flaw(
                                Flaw.Kind.MISPLACED,
                                comment.place(),
                                Role.DECK,
                                keyword.name(),
                                "in a comment, so its data lines fall to the card before",
                                "write it with one star, or comment out its data lines too"),
                        comment.place().toString());
            }
        }
    }

    private static void remaining(Entry entry) {
        if (entry.id().equals("INCLUDE")) {
            entry.required("INPUT");
        } else if (entry.id().equals("RESTART") && entry.has("READ")) {
            entry.unread(entry.place(), Role.DECK, "*RESTART, READ");
        } else if (entry.role() != Role.NEUTRAL) {
            entry.skip();
        }
    }
}

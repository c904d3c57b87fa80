package org.femadvisor.advisor.inspection;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.femadvisor.advisor.fact.ContactPair;
import org.femadvisor.advisor.fact.Fact;
import org.femadvisor.advisor.fact.Words;
import org.femadvisor.fem.assembly.Elements;
import org.femadvisor.fem.contact.ContactLaw;
import org.femadvisor.fem.contact.NodalGap;
import org.femadvisor.fem.contact.Pairing;
import org.femadvisor.fem.mesh.Face;
import org.femadvisor.fem.model.Constraint;
import org.femadvisor.fem.model.Interaction;
import org.femadvisor.fem.model.Model;

/** How the surfaces of each contact pair stand to each other at the start. */
final class ContactFacts {
    /** Surfaces this near, as a share of their faces, touch. */
    private static final double TOUCHING = 1e-5;

    private final Model model;
    private final double[] rest;
    private final Pairing pairing;
    private final List<Fact> facts = new ArrayList<>();

    // By identity, since comparing pairs or surfaces would go through all their faces.
    private final IdentityHashMap<Constraint.Contact, ContactPair> pairs = new IdentityHashMap<>();
    private final IdentityHashMap<List<Face>, Double> sizes = new IdentityHashMap<>();

    ContactFacts(Model model) {
        this.model = model;
        List<Constraint.Contact> all = model.constraints(Constraint.Contact.class);
        rest = new double[all.isEmpty() ? 0 : model.freedomCount()];
        pairing = new Pairing(model, rest);
        if (!all.isEmpty()) {
            double[] beddings = ContactLaw.beddings(new Elements(model), all);
            for (int index = 0; index < all.size(); index++) {
                Constraint.Contact pair = all.get(index);
                if (pair.slaves().length > 0 && !pair.masterFaces().isEmpty()) {
                    ContactPair measured = measure(pair, beddings[index]);
                    pairs.put(pair, measured);
                    facts.add(measured);
                }
            }
        }
    }

    private double size(List<Face> faces) {
        return sizes.computeIfAbsent(
                faces,
                key -> key.stream()
                        .mapToDouble(face -> model.mesh().radius(model.mesh().nodes(face)))
                        .average()
                        .orElse(Double.NaN));
    }

    private ContactPair measure(Constraint.Contact pair, double bedding) {
        // A mean over curved faces sees a gap where their nodes touch.
        Optional<NodalGap> nearest = Stream.of(
                        pair,
                        new Constraint.Contact(
                                pair.place(),
                                pair.name(),
                                pair.slaves(),
                                pair.masters(),
                                pair.slaveFaces(),
                                pair.masterFaces(),
                                true,
                                pair.interaction()))
                .limit(pair.nodeToSurface() ? 1 : 2)
                .flatMap(view -> pairing.links(view).stream())
                .min(Comparator.comparingDouble(link -> link.clearance(rest)));
        Interaction law = pair.interaction();
        return new ContactPair(
                pair.place(),
                law.place(),
                pair.name(),
                law.hard() ? "hard" : Words.id(law.law()),
                pair.slaves().length,
                pair.nodeToSurface(),
                pair.slaveFaces().stream()
                        .anyMatch(face -> model.mesh().shape(face).quadratic()),
                nearest.map(link -> link.clearance(rest)).orElse(Double.POSITIVE_INFINITY),
                nearest.map(NodalGap::size).orElse(2 * size(pair.masterFaces())),
                pairing.alignment(pair),
                pair.slaveFaces().isEmpty() ? 1 : size(pair.slaveFaces()) / size(pair.masterFaces()),
                law.law() == Interaction.Law.LINEAR || law.law() == Interaction.Law.ROUNDED
                        ? law.constant(0) / bedding
                        : Double.NaN,
                bedding);
    }

    List<Fact> facts() {
        return List.copyOf(facts);
    }

    /** The pair's measurements, if its law gives no stiffness at its least clearance. */
    Optional<ContactPair> open(Constraint.Contact pair) {
        return Optional.ofNullable(pairs.get(pair))
                .filter(measured -> measured.gap() > TOUCHING * measured.size()
                        && !(new ContactLaw(pair.interaction(), 1)
                                        .at(-measured.gap())
                                        .slope()
                                > 0));
    }
}

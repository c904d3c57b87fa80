package org.femadvisor.fem.contact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.assembly.Elements;
import org.femadvisor.fem.model.Constraint;
import org.femadvisor.fem.model.Model;
import org.jspecify.annotations.Nullable;

/** A model's contact pairs through an analysis: their pairing, the last iteration and the last equilibrium. */
public final class Contacts {

    /** The pairing is renewed once a node has moved by this share of a face, and by the second late in an attempt. */
    private static final double STALE = 1e-3;

    private static final double FROZEN = 0.05;
    private static final int PATIENCE = 12;

    private final Model model;
    private final List<Constraint.Contact> pairs;
    private final double[] beddings;
    private final double[][] pairedAt;
    private final List<List<NodalGap>> links = new ArrayList<>();
    private final Map<Long, Double> interference = new HashMap<>();
    private ContactState committed = ContactState.NONE;
    private ContactState last = ContactState.NONE;
    private double[] settled;
    private ContactTuning tuning;
    private int iterations;
    private boolean iterating;

    public Contacts(Elements elements, ContactTuning tuning) {
        this.tuning = tuning;
        model = elements.model();
        pairs = model.constraints(Constraint.Contact.class);
        settled = new double[pairs.isEmpty() ? 0 : elements.space().motion().size()];
        beddings = ContactLaw.beddings(elements, pairs);
        pairedAt = new double[pairs.size()][];
        Pairing pairing = new Pairing(model, settled);
        for (int index = 0; index < pairs.size(); index++) {
            pairedAt[index] = settled;
            links.add(pairing.links(pairs.get(index)));
            for (NodalGap link : links.get(index)) {
                interference.put(key(index, link), -link.clearance(settled));
            }
        }
    }

    private static long key(int pair, NodalGap link) {
        return ((long) pair << 32) | link.slave();
    }

    public boolean any() {
        return !pairs.isEmpty();
    }

    /** The translations of all nodes that may touch. */
    public IntStream freedoms() {
        return pairs.stream()
                .flatMap(pair -> Stream.of(pair.slaves(), pair.masters()))
                .distinct()
                .flatMapToInt(Arrays::stream)
                .flatMap(node -> IntStream.range(0, 3).map(k -> Model.freedom(node, k)));
    }

    /**
     * A new pairing or a guess shifts the gaps by far more than a stiff law's overclosure. So the state of a closed point follows
     * what the last solve aimed at, as a Lagrange multiplier would, until the pairing stays.
     */
    private double expected(NodalGap link, double overclosure, @Nullable ContactPoint before, double[] displacement) {
        if (!iterating || before == null || !before.closed() || before.link().equals(link)) {
            return overclosure;
        }
        return iterations == 0
                ? before.overclosure()
                : overclosure + link.clearance(displacement) - before.link().clearance(displacement);
    }

    /** Begins iterations from the last equilibrium. */
    public void iterate(ContactTuning other) {
        restart(other);
        iterating = true;
    }

    /** Returns to the last equilibrium. */
    public void restart(ContactTuning other) {
        tuning = other;
        iterating = false;
        last = committed;
        iterations = 0;
    }

    public void advance(ContactState state) {
        last = state;
        iterations++;
    }

    public void commit(ContactState state, double[] displacement) {
        committed = state;
        settled = displacement;
        restart(tuning);
    }

    public ContactTuning tuning() {
        return tuning;
    }

    private ContactLaw law(int pair) {
        return new ContactLaw(pairs.get(pair).interaction(), tuning.penalty() * beddings[pair]);
    }

    /** A bound on the squared frequency that closed contacts would add, given each freedom's mass. */
    public double highestEigenvalue(double[] masses) {
        double[] sums = new double[masses.length];
        for (int pair = 0; pair < pairs.size(); pair++) {
            for (NodalGap link : links.get(pair)) {
                ContactPoint now = committed.points.get(key(pair, link));
                double slope = Math.max(
                        law(pair)
                                .at(Math.max(0, now == null ? 0 : now.overclosure()))
                                .slope(),
                        law(pair).stated().rubs() ? law(pair).stickSlope() : 0);
                double reach = Arrays.stream(link.weights()).map(Math::abs).sum();
                IntStream.range(0, link.nodes().length)
                        .forEach(a -> sums[Model.freedom(link.nodes()[a], 0)] +=
                                slope * link.area() * reach * Math.abs(link.weights()[a]));
            }
        }
        return IntStream.range(0, sums.length)
                .filter(freedom -> masses[freedom] > 0)
                .mapToDouble(freedom -> sums[freedom] / masses[freedom])
                .max()
                .orElse(0);
    }

    /** The nodes of a surface and the displacements at which it was paired. Both count by identity. */
    private record Paired(int[] nodes, double[] displacement) {
        double largestMotion(double[] now) {
            return Arrays.stream(nodes)
                    .mapToDouble(node -> Vec3.of(now, Model.freedom(node, 0))
                            .minus(Vec3.of(displacement, Model.freedom(node, 0)))
                            .norm())
                    .max()
                    .orElse(0);
        }
    }

    /** Pairs the surfaces again that have moved too far. One that many pairs share is measured once. */
    private void renew(double[] displacement) {
        Pairing pairing = new Pairing(model, displacement);
        Map<Paired, Double> motions = new HashMap<>();
        for (int pair = 0; pair < pairs.size(); pair++) {
            double moved = 0;
            for (int[] nodes : List.of(pairs.get(pair).slaves(), pairs.get(pair).masters())) {
                moved = Math.max(
                        moved,
                        motions.computeIfAbsent(
                                new Paired(nodes, pairedAt[pair]), paired -> paired.largestMotion(displacement)));
            }
            double size =
                    links.get(pair).stream().mapToDouble(NodalGap::size).min().orElse(0);
            if (!law(pair).tied()
                    && Double.isFinite(moved)
                    && moved > (iterations > PATIENCE ? FROZEN : STALE) * size) {
                links.set(pair, pairing.links(pairs.get(pair)));
                pairedAt[pair] = displacement;
            }
        }
    }

    /** {@code allowance} is the share of any initial overlap that is still let be. */
    public ContactState at(double[] displacement, double allowance) {
        if (pairs.isEmpty()) {
            return ContactState.NONE;
        }
        Map<Long, ContactPoint> points = new LinkedHashMap<>();
        double[] slid = Vectors.plus(displacement, -1, settled);
        boolean resting = Vectors.largest(displacement) == 0;
        renew(displacement);
        int switches = 0;
        for (int pair = 0; pair < pairs.size(); pair++) {
            ContactLaw law = law(pair);
            for (NodalGap link : links.get(pair)) {
                long key = key(pair, link);
                double initial = interference.getOrDefault(key, 0.0);
                double overclosure =
                        -link.clearance(displacement) - (law.tied() ? initial : allowance * Math.max(0, initial));
                if (law.tied() && Math.abs(initial) > 0.5 * link.size()) {
                    continue;
                }
                ContactPoint old = committed.points.get(key);
                Vec3 kept = old == null
                        ? Vec3.ZERO
                        : old.friction()
                                .elastic()
                                .across(link.normal())
                                .unit()
                                .times(old.friction().elastic().norm());
                ContactPoint before = last.points.get(key);
                // Surfaces that were meshed to touch start closed, whatever rounding has left between them.
                overclosure = resting && overclosure < 0 && overclosure > -1e-6 * link.size() && !law.tied()
                        ? 0
                        : overclosure;
                ContactPoint point = ContactPoint.of(
                        link,
                        law,
                        tuning,
                        overclosure,
                        expected(link, overclosure, before, displacement),
                        kept.plus(link.relative(slid).across(link.normal())),
                        iterations > 0 || before == null ? before : before.settled());
                points.put(key, point);
                switches += point.status() == (before == null ? ContactPoint.Status.OPEN : before.status()) ? 0 : 1;
            }
        }
        return new ContactState(points, switches);
    }
}

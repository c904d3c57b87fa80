package org.femadvisor.advisor.inspection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.femadvisor.fem.algebra.Dense;
import org.femadvisor.fem.algebra.DisjointSets;
import org.femadvisor.fem.algebra.Factorisation;
import org.femadvisor.fem.algebra.SparsePattern;
import org.femadvisor.fem.algebra.Spectrum;
import org.femadvisor.fem.algebra.SymmetricMatrix;
import org.femadvisor.fem.algebra.Vectors;

/**
 * The restraints on a set of rigid clusters, and the motions that they leave free: the null space of their Gram matrix.
 * The work grows with the number of clusters, not with the mesh.
 */
final class Restraints {
    /** A motion of size one is free if the squares of what it violates sum to less. Rounded coordinates set this floor. */
    private static final double FREE = 3e-11;

    private static final int DENSE = 150;
    private static final int SAMPLES = 8;

    /** A cluster's freedom at a point, times a coefficient. */
    record Term(int cluster, double[] values, double coefficient) {}

    private final List<Cluster> clusters;
    private final Map<List<Integer>, DMatrixRMaj> grams = new LinkedHashMap<>();

    Restraints(List<Cluster> clusters) {
        this.clusters = clusters;
    }

    /** Demands that the terms sum to zero. */
    void add(List<Term> terms) {
        TreeMap<Integer, double[]> parts = new TreeMap<>();
        double scale = 0;
        for (Term term : terms) {
            Vectors.add(
                    parts.computeIfAbsent(term.cluster(), key -> new double[term.values().length]),
                    term.coefficient(),
                    term.values());
            scale += Math.abs(term.coefficient()) * Vectors.norm(term.values());
        }
        if (scale > 0) {
            double[] row = parts.size() == 1
                    ? parts.firstEntry().getValue()
                    : parts.values().stream().flatMapToDouble(Arrays::stream).toArray();
            Dense.addOuter(
                    grams.computeIfAbsent(List.copyOf(parts.keySet()), key -> new DMatrixRMaj(row.length, row.length)),
                    1 / (scale * scale),
                    row,
                    row);
        }
    }

    /**
     * For each cluster, its share in each free motion of the group that it is restrained with, as a translation of its
     * centre and a rotation. In a very large group the motions are a few random ones, not a basis.
     */
    List<List<double[]>> freeMotions() {
        DisjointSets sets = new DisjointSets(clusters.size());
        grams.keySet().forEach(key -> key.forEach(cluster -> sets.join(cluster, key.get(0))));
        Map<Integer, List<List<Integer>>> keysOf =
                grams.keySet().stream().collect(Collectors.groupingBy(key -> sets.find(key.get(0))));
        List<List<double[]>> motions = new ArrayList<>(Collections.nCopies(clusters.size(), List.of()));
        for (int[] group : sets.groups(cluster -> true)) {
            int[] sizes = Arrays.stream(group)
                    .map(cluster -> clusters.get(cluster).modes().size())
                    .toArray();
            int[] first = new int[group.length + 1];
            for (int i = 0; i < group.length; i++) {
                first[i + 1] = first[i] + sizes[i];
            }
            List<List<Integer>> keys = keysOf.getOrDefault(group[0], List.of());
            List<int[]> cliques = keys.stream()
                    .map(key -> key.stream()
                            .mapToInt(cluster -> Arrays.binarySearch(group, cluster))
                            .toArray())
                    .toList();
            SymmetricMatrix gram = new SymmetricMatrix(new SparsePattern(sizes, cliques));
            for (int k = 0; k < keys.size(); k++) {
                gram.add(
                        Arrays.stream(cliques.get(k))
                                .flatMap(i -> IntStream.range(first[i], first[i + 1]))
                                .toArray(),
                        Objects.requireNonNull(grams.get(keys.get(k))));
            }
            List<double[]> free = gram.size() == 0 ? List.of() : nullSpace(gram);
            for (int i = 0; i < group.length; i++) {
                Cluster cluster = clusters.get(group[i]);
                int offset = first[i];
                motions.set(
                        group[i],
                        free.stream()
                                .map(vector -> motion(cluster, vector, offset))
                                .toList());
            }
        }
        return motions;
    }

    private static double[] motion(Cluster cluster, double[] vector, int offset) {
        double[] motion = new double[6];
        for (int k = 0; k < cluster.modes().size(); k++) {
            Vectors.add(motion, vector[offset + k], cluster.modes().get(k));
        }
        return motion;
    }

    private static List<double[]> nullSpace(SymmetricMatrix gram) {
        int size = gram.size();
        double floor = FREE
                + 1e-14
                        * IntStream.range(0, size)
                                .mapToDouble(gram::diagonal)
                                .max()
                                .orElse(0);
        if (size <= DENSE) {
            Spectrum spectrum = Spectrum.of(new DMatrixRMaj(IntStream.range(0, size)
                    .mapToObj(i -> gram.times(IntStream.range(0, size)
                            .mapToDouble(k -> k == i ? 1 : 0)
                            .toArray()))
                    .toArray(double[][]::new)));
            return IntStream.range(0, size)
                    .filter(k -> spectrum.values()[k] < floor)
                    .mapToObj(k -> spectrum.vectors()[k])
                    .toList();
        }
        // Inverse iteration with a slight shift leaves only the free motions of a random start.
        IntStream.range(0, size).forEach(i -> gram.addToDiagonal(i, floor / 8));
        Factorisation factor = new Factorisation(gram);
        SplittableRandom random = new SplittableRandom(1);
        List<double[]> free = new ArrayList<>();
        for (int sample = 0; sample < SAMPLES; sample++) {
            double[] vector = random.doubles(size, -1, 1).toArray();
            for (int sweep = 0; sweep < 6; sweep++) {
                vector = factor.solve(vector);
                vector = Vectors.scaled(1 / Vectors.norm(vector), vector);
            }
            if (!(Vectors.dot(vector, gram.times(vector)) < floor / 4)) {
                break;
            }
            free.add(vector);
        }
        return free;
    }
}

package org.femadvisor.fem.space;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.femadvisor.fem.algebra.Dense;
import org.femadvisor.fem.algebra.SparsePattern;
import org.femadvisor.fem.algebra.Vectors;

/**
 * The map from unknowns q and gaps g to a change of all displacements, du = T dq + G g. Unknowns are the independent
 * freedoms that some element resists.
 */
public final class Reduction {
    /** A sum of forces that is this small beside its terms is zero. A load along a turned support must leave nothing to solve. */
    private static final double CANCELLED = 1e-13;

    private final DofMap dofs;
    private final List<Relation> relations;
    private final BitSet driven;
    private final Elimination elimination;
    private final int[] equationOf;
    private final int[] freedomOf;

    /** A block of a matrix on unknowns; a negative equation is not there. */
    public record Block(int[] equations, DMatrixRMaj matrix) {}

    /**
     * Numbers the unknowns.
     *
     * @param driven the relations whose value is to change
     * @param resisted the freedoms of the elements
     */
    Reduction(DofMap dofs, List<Relation> relations, BitSet driven, BitSet resisted) {
        int freedomCount = dofs.size();
        this.dofs = dofs;
        this.relations = relations;
        this.driven = driven;
        elimination = new Elimination(freedomCount, relations, driven::get, null);
        BitSet unknown = new BitSet();
        resisted.stream().forEach(freedom -> {
            if (!elimination.dependent(freedom)) {
                unknown.set(freedom);
                return;
            }
            Elimination.Combination row = elimination.row(freedom);
            for (int i = 0; i < row.indices().length; i++) {
                if (row.indices()[i] < freedomCount && row.coefficients()[i] != 0) {
                    unknown.set(row.indices()[i]);
                }
            }
        });
        freedomOf = unknown.stream().toArray();
        equationOf = new int[freedomCount];
        Arrays.fill(equationOf, -1);
        for (int equation = 0; equation < freedomOf.length; equation++) {
            equationOf[freedomOf[equation]] = equation;
        }
    }

    private Reduction(Reduction like, List<Relation> relations) {
        this.relations = relations;
        dofs = like.dofs;
        driven = like.driven;
        equationOf = like.equationOf;
        freedomOf = like.freedomOf;
        elimination = new Elimination(equationOf.length, relations, driven::get, like.elimination.pivots());
    }

    /** The same unknowns under the same relations, linearised about another state. */
    Reduction with(List<Relation> others) {
        return new Reduction(this, others);
    }

    public int size() {
        return freedomOf.length;
    }

    public int freedomOf(int equation) {
        return freedomOf[equation];
    }

    /** The entries of a vector on all freedoms that belong to the unknowns. */
    public double[] unknownsOf(double[] vector) {
        return Dense.gather(vector, freedomOf);
    }

    /** A vector on all freedoms that has given entries at the unknowns and zeros elsewhere. */
    public double[] padded(double[] unknowns) {
        double[] full = new double[equationOf.length];
        Dense.scatter(full, freedomOf, unknowns);
        return full;
    }

    List<Relation> relations() {
        return relations;
    }

    private int equation(int index) {
        return index < equationOf.length ? equationOf[index] : -1;
    }

    private IntStream dependents() {
        return Arrays.stream(elimination.pivots()).filter(pivot -> pivot >= 0);
    }

    /** T dq. */
    public double[] expand(double[] unknowns) {
        double[] full = padded(unknowns);
        dependents().forEach(freedom -> {
            Elimination.Combination row = elimination.row(freedom);
            for (int i = 0; i < row.indices().length; i++) {
                int equation = equation(row.indices()[i]);
                full[freedom] += equation < 0 ? 0 : row.coefficients()[i] * unknowns[equation];
            }
        });
        return full;
    }

    /** G g, for the gap of each relation. */
    public double[] close(double[] gaps) {
        double[] full = new double[equationOf.length];
        dependents().forEach(freedom -> full[freedom] = ofGaps(elimination.row(freedom), gaps));
        return full;
    }

    private double ofGaps(Elimination.Combination row, double[] gaps) {
        double sum = 0;
        for (int i = 0; i < row.indices().length; i++) {
            int relation = row.indices()[i] - equationOf.length;
            sum += relation < 0 ? 0 : row.coefficients()[i] * gaps[relation];
        }
        return sum;
    }

    /** A relation that contradicts the others at these gaps. */
    public Optional<Relation> contradiction(double[] gaps) {
        double noise = 1e-6 * Vectors.largest(gaps);
        return elimination.redundant().entrySet().stream()
                .filter(entry -> Math.abs(ofGaps(entry.getValue(), gaps)) > noise)
                .map(entry -> relations.get(entry.getKey()))
                .findFirst();
    }

    /** Forces moved from dependent freedoms to those that they depend on. */
    private double[] passedOn(double[] forces) {
        double[] passed = forces.clone();
        dependents().forEach(freedom -> {
            Elimination.Combination row = elimination.row(freedom);
            passed[freedom] = 0;
            for (int i = 0; i < row.indices().length; i++) {
                if (row.indices()[i] < passed.length) {
                    double part = row.coefficients()[i] * forces[freedom];
                    double sum = passed[row.indices()[i]] + part;
                    passed[row.indices()[i]] = Math.abs(sum) < CANCELLED * Math.abs(part) ? 0 : sum;
                }
            }
        });
        return passed;
    }

    /** T^T f. */
    public double[] reduce(double[] forces) {
        return unknownsOf(passedOn(forces));
    }

    /** A freedom on which a load acts that no element resists and no support takes. */
    public OptionalInt unresisted(double[] loads) {
        double[] passed = passedOn(loads);
        double noise = 1e-9 * Vectors.largest(loads);
        return IntStream.range(0, passed.length)
                .filter(freedom -> equationOf[freedom] < 0 && Math.abs(passed[freedom]) > noise)
                .findFirst();
    }

    /** Whether a gap moves any of these freedoms. */
    public boolean movedByGaps(int[] freedoms) {
        for (int i = 0; i < freedoms.length && !driven.isEmpty(); i++) {
            if (elimination.dependent(freedoms[i])) {
                int[] indices = elimination.row(freedoms[i]).indices();
                if (indices.length > 0 && indices[indices.length - 1] >= equationOf.length) {
                    return true;
                }
            }
        }
        return false;
    }

    /** The distinct unknowns that some freedoms depend on, ascending. */
    int[] equations(int[] freedoms) {
        IntArrayList all = new IntArrayList(freedoms.length);
        for (int freedom : freedoms) {
            for (int index :
                    elimination.dependent(freedom) ? elimination.row(freedom).indices() : new int[] {freedom}) {
                if (equation(index) >= 0) {
                    all.add(equation(index));
                }
            }
        }
        return distinct(all.toArray());
    }

    /** Sorts in place. */
    private static int[] distinct(int[] values) {
        Arrays.sort(values);
        int count = 0;
        for (int value : values) {
            if (count == 0 || value != values[count - 1]) {
                values[count++] = value;
            }
        }
        return Arrays.copyOf(values, count);
    }

    /** T^T K T for a matrix on some freedoms. */
    public Block reduce(int[] freedoms, DMatrixRMaj matrix) {
        int[] direct = new int[freedoms.length];
        boolean simple = true;
        for (int i = 0; i < freedoms.length; i++) {
            direct[i] = equationOf[freedoms[i]];
            if (elimination.dependent(freedoms[i])) {
                int[] indices = elimination.row(freedoms[i]).indices();
                simple &= indices.length == 0 || indices[0] >= equationOf.length;
            }
        }
        if (simple) {
            return new Block(direct, matrix);
        }
        int[] equations = equations(freedoms);
        DMatrixRMaj transform = new DMatrixRMaj(freedoms.length, equations.length);
        for (int i = 0; i < freedoms.length; i++) {
            Elimination.Combination row = elimination.dependent(freedoms[i])
                    ? elimination.row(freedoms[i])
                    : new Elimination.Combination(new int[] {freedoms[i]}, new double[] {1});
            for (int k = 0; k < row.indices().length; k++) {
                if (equation(row.indices()[k]) >= 0) {
                    transform.add(i, Arrays.binarySearch(equations, equation(row.indices()[k])), row.coefficients()[k]);
                }
            }
        }
        return new Block(equations, equations.length == 0 ? new DMatrixRMaj(0, 0) : Dense.congruent(transform, matrix));
    }

    /** The pattern of a matrix that couples the freedoms within each group. The unknowns of a basis function form a block. */
    public SparsePattern pattern(Stream<int[]> groups) {
        return pattern(groups, true);
    }

    /** The same, ordered for elimination or not. */
    public SparsePattern pattern(Stream<int[]> groups, boolean ordered) {
        int[] blockOf = new int[size()];
        IntArrayList sizes = new IntArrayList();
        for (int equation = 0; equation < size(); equation++) {
            if (equation == 0 || dofs.function(freedomOf[equation]) != dofs.function(freedomOf[equation - 1])) {
                sizes.add(0);
            }
            blockOf[equation] = sizes.size() - 1;
            sizes.buffer[blockOf[equation]]++;
        }
        return new SparsePattern(
                sizes.toArray(),
                groups.toList().parallelStream()
                        .map(group -> {
                            int[] blocks = equations(group);
                            Arrays.setAll(blocks, k -> blockOf[blocks[k]]);
                            return distinct(blocks);
                        })
                        .toList(),
                ordered);
    }
}

package org.femadvisor.fem.space;

import java.util.Objects;
import org.femadvisor.fem.algebra.Dense;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.model.Constraint;
import org.femadvisor.fem.model.Load;
import org.femadvisor.fem.model.Place;
import org.jspecify.annotations.Nullable;

/**
 * A support or constraint, linearised on global freedoms. It holds when the sum of coefficients times displacements,
 * plus the offset, equals the support's value or else zero.
 *
 * @param freedoms the one that should become dependent comes first
 */
public record Relation(
        int[] freedoms,
        double[] coefficients,
        double offset,
        Load.@Nullable Support support,
        @Nullable Constraint constraint) {
    public Place place() {
        return support != null
                ? support.place()
                : Objects.requireNonNull(constraint).place();
    }

    public double value(double[] displacement) {
        return offset + Vectors.dot(coefficients, Dense.gather(displacement, freedoms));
    }
}

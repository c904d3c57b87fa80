package org.femadvisor.fem.space;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * Numbers the freedoms of some fields. A freedom is the coefficient of one basis function in one component of a field.
 * The freedoms of a function lie side by side.
 */
public final class DofMap {
    private final int functionCount;

    /** The field of each of a function's freedoms. */
    private final List<Field> fields;

    DofMap(int functionCount, Field... fields) {
        this.functionCount = functionCount;
        this.fields = List.copyOf(Arrays.stream(fields)
                .flatMap(field -> Collections.nCopies(field.components(), field).stream())
                .toList());
    }

    /** The length of a vector on all freedoms. */
    public int size() {
        return functionCount * fields.size();
    }

    public int at(int function, Field field, int component) {
        return function * fields.size() + fields.indexOf(field) + component;
    }

    /** All components of a field, for one function after the other. */
    public int[] of(int[] functions, Field field) {
        int components = field.components();
        int[] freedoms = new int[components * functions.length];
        for (int k = 0; k < functions.length; k++) {
            int first = at(functions[k], field, 0);
            for (int component = 0; component < components; component++) {
                freedoms[components * k + component] = first + component;
            }
        }
        return freedoms;
    }

    public int function(int freedom) {
        return freedom / fields.size();
    }

    public Field field(int freedom) {
        return fields.get(freedom % fields.size());
    }

    public int component(int freedom) {
        return freedom % fields.size() - fields.indexOf(field(freedom));
    }

    /** A copy of a vector in which all other fields are zero. */
    public double[] only(Field field, double[] vector) {
        double[] kept = new double[vector.length];
        Arrays.setAll(kept, freedom -> field(freedom) == field ? vector[freedom] : 0);
        return kept;
    }
}

package org.femadvisor.fem.space;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.femadvisor.fem.model.Constraint;
import org.femadvisor.fem.model.Load;

/** Writes the prescribed temperatures, and the equations and ties between temperatures, as linear relations. */
final class ThermalRelations {
    private ThermalRelations() {}

    /** Supports first, ties last. A tie gives way at a node that something else governs. */
    static List<Relation> of(Space space, List<Load.Support> supports) {
        List<Load.Support> thermal = supports.stream()
                .filter(support -> support.direction() == Load.THERMAL)
                .toList();
        List<Relation> all = new ArrayList<>();
        thermal.forEach(support -> all.add(prescribed(support.node(), support)));
        HeldFunction.between(space, thermal).forEach(held -> all.add(prescribed(held.function(), held.support())));
        space.model().constraints(Constraint.Equation.class).stream()
                .filter(equation -> equation.terms().stream().allMatch(term -> term.direction() == Load.THERMAL))
                .forEach(equation -> all.add(of(equation)));
        Set<Integer> governed = new HashSet<>();
        all.forEach(relation -> governed.add(relation.freedoms()[0]));
        for (Constraint.Tie tie : space.model().constraints(Constraint.Tie.class)) {
            tie.bonds().stream().filter(bond -> governed.add(bond.node())).forEach(bond -> all.add(of(tie, bond)));
        }
        return all;
    }

    private static Relation prescribed(int function, Load.Support support) {
        return new Relation(new int[] {function}, new double[] {1}, 0, support, null);
    }

    private static Relation of(Constraint.Equation equation) {
        double[] coefficients = equation.terms().stream()
                .mapToDouble(Constraint.Term::coefficient)
                .toArray();
        return new Relation(equation.members().toArray(), coefficients, 0, null, equation);
    }

    private static Relation of(Constraint.Tie tie, Constraint.Bond bond) {
        int[] nodes = IntStream.concat(IntStream.of(bond.node()), Arrays.stream(bond.masters()))
                .toArray();
        double[] coefficients = DoubleStream.concat(DoubleStream.of(-1), Arrays.stream(bond.weights()))
                .toArray();
        return new Relation(nodes, coefficients, 0, null, tie);
    }
}

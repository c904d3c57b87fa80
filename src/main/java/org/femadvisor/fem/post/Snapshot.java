package org.femadvisor.fem.post;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.femadvisor.fem.algebra.Sweep;
import org.femadvisor.fem.element.PointResult;
import org.femadvisor.fem.solver.Solution;
import org.jspecify.annotations.Nullable;

/** The results of all elements in one state, computed once for everything that looks at them. */
public final class Snapshot {
    private final Solution solution;
    private final List<List<PointResult>> points;
    private final double[] hourglassEnergy;
    private final double[][] forces;
    private @Nullable NodalFields nodal;

    public Snapshot(Solution solution) {
        this.solution = solution;
        points = new ArrayList<>(Collections.nCopies(solution.model().mesh().elementCount(), List.of()));
        hourglassEnergy = new double[points.size()];
        forces = new double[points.size()][];
        Sweep.over(solution.elements().active(), solution::response, (element, response) -> {
            points.set(element, response.points());
            hourglassEnergy[element] = response.hourglassEnergy();
            forces[element] = response.force();
        });
    }

    public Solution solution() {
        return solution;
    }

    public List<PointResult> points(int element) {
        return points.get(element);
    }

    public double energy(int element) {
        return points(element).stream()
                .mapToDouble(point -> point.energy() * point.volume())
                .sum();
    }

    /** The forces of an element that has stiffness, on its own freedoms. */
    public double[] forces(int element) {
        return forces[element];
    }

    public double hourglassEnergy(int element) {
        return hourglassEnergy[element];
    }

    public NodalFields nodal() {
        if (nodal == null) {
            nodal = NodalFields.of(this);
        }
        return nodal;
    }
}

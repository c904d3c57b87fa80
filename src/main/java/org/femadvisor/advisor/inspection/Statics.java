package org.femadvisor.advisor.inspection;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.ejml.data.DMatrixRMaj;
import org.femadvisor.fem.algebra.Dense;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.algebra.Vectors;
import org.femadvisor.fem.mesh.Mesh;
import org.femadvisor.fem.model.Constraint;
import org.femadvisor.fem.model.Load;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.model.Step;

/** The loads on one structure in one step, with reactions that balance them at least cost. No stiffness is needed. */
final class Statics {
    /** A force and a couple at a point. */
    record Action(Vec3 point, Vec3 force, Vec3 couple) {}

    private record HeldDirection(Vec3 point, Vec3 direction, boolean turning) {
        double[] shape(Vec3 centre, double radius) {
            Vec3 moment =
                    turning ? direction : point.minus(centre).cross(direction).times(1 / radius);
            Vec3 force = turning ? Vec3.ZERO : direction;
            return new double[] {force.x(), force.y(), force.z(), moment.x(), moment.y(), moment.z()};
        }
    }

    private static final int SAMPLES = 32;

    private final List<Action> loads = new ArrayList<>();
    private final List<HeldDirection> holds = new ArrayList<>();

    Statics(Model model, Step step, double[] forces, int[] nodes, IntPredicate inside) {
        Mesh mesh = model.mesh();
        Map<Integer, Vec3> anchors = new HashMap<>();
        model.constraints(Constraint.Rigid.class).stream()
                .filter(rigid -> inside.test(rigid.rotationNode()))
                .forEach(rigid -> anchors.put(rigid.rotationNode(), mesh.centre(rigid.nodes())));
        Set<Integer> turning = anchors.keySet();
        IntFunction<Vec3> position = node -> anchors.getOrDefault(node, mesh.position(node));
        for (int node : nodes) {
            Vec3 force = Vec3.of(forces, Model.freedom(node, 0));
            Vec3 couple = Vec3.of(forces, Model.freedom(node, 3));
            if (force.norm() + couple.norm() > 0) {
                loads.add(
                        turning.contains(node)
                                ? new Action(position.apply(node), Vec3.ZERO, force)
                                : new Action(position.apply(node), force, couple));
            }
        }
        boolean unloaded = loads.isEmpty();
        for (Load.Support support : step.loads(Load.Support.class)) {
            if (support.direction() < Model.FREEDOMS && inside.test(support.node())) {
                HeldDirection hold = new HeldDirection(
                        position.apply(support.node()),
                        model.direction(support.node(), support.direction()),
                        support.direction() > 2 || turning.contains(support.node()));
                // A prescribed displacement pushes as a force would.
                Vec3 push = hold.direction().times(step.finalValue(support));
                if (unloaded && push.norm() > 0) {
                    loads.add(new Action(
                            hold.point(), hold.turning() ? Vec3.ZERO : push, hold.turning() ? push : Vec3.ZERO));
                } else {
                    holds.add(hold);
                }
            }
        }
    }

    boolean loaded() {
        return !loads.isEmpty();
    }

    /** Loads and reactions together. */
    List<Action> actions(Vec3 centre, double radius) {
        double[] total = new double[6];
        for (Action load : loads) {
            Vec3 moment = load.point()
                    .minus(centre)
                    .cross(load.force())
                    .plus(load.couple())
                    .times(1 / radius);
            Vectors.add(total, -1, new double[] {
                load.force().x(), load.force().y(), load.force().z(), moment.x(), moment.y(), moment.z()
            });
        }
        DMatrixRMaj gram = new DMatrixRMaj(6, 6);
        holds.forEach(hold -> Dense.addOuter(gram, 1, hold.shape(centre, radius), hold.shape(centre, radius)));
        double[] motion = Dense.times(Dense.pseudoInverse(gram), total);
        List<Action> actions = new ArrayList<>(loads);
        for (HeldDirection hold : holds) {
            Vec3 reaction = hold.direction().times(Vectors.dot(hold.shape(centre, radius), motion));
            actions.add(
                    hold.turning()
                            ? new Action(hold.point(), Vec3.ZERO, reaction.times(radius))
                            : new Action(hold.point(), reaction, Vec3.ZERO));
        }
        return actions;
    }

    /** The mean distance from a load to the nearest support that acts along it; the given span if there is none. */
    double lever(double span) {
        double sum = 0;
        double weights = 0;
        for (int i = 0; i < loads.size(); i += Math.max(1, loads.size() / SAMPLES)) {
            Action load = loads.get(i);
            Vec3 direction = load.force().unit();
            double nearest = span;
            for (HeldDirection hold : holds) {
                if (!hold.turning() && Math.abs(hold.direction().dot(direction)) > 0.5) {
                    nearest = Math.min(nearest, hold.point().minus(load.point()).norm());
                }
            }
            double weight = load.force().norm() + load.couple().norm() / span;
            sum += weight * nearest;
            weights += weight;
        }
        return weights > 0 ? sum / weights : span;
    }
}

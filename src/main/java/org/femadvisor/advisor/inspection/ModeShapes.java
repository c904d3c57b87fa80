package org.femadvisor.advisor.inspection;

import java.util.Comparator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.femadvisor.advisor.fact.Words;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.fem.model.Model;

/** Mode shapes in words. */
public final class ModeShapes {
    private ModeShapes() {}

    /** Where a mode moves most, and which way. */
    public static String describe(Model model, double[] mode) {
        IntFunction<Vec3> motion = node -> Vec3.of(mode, Model.freedom(node, 0));
        int most = IntStream.range(0, model.mesh().nodeCount())
                .boxed()
                .max(Comparator.comparingDouble(node -> motion.apply(node).norm()))
                .orElseThrow();
        return "node " + model.mesh().nodeLabels().name(most) + " moves most, along "
                + Words.vector(motion.apply(most).unit(), 2e4);
    }
}

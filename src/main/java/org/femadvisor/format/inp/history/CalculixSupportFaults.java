package org.femadvisor.format.inp.history;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.femadvisor.fem.mesh.Family;
import org.femadvisor.fem.mesh.Mesh;
import org.femadvisor.fem.model.Load;
import org.femadvisor.fem.model.Model;
import org.femadvisor.format.inp.input.CardInput;
import org.jspecify.annotations.Nullable;

/** The part of {@link CalculixFaults} that concerns the supports of a sequence of steps. */
final class CalculixSupportFaults {
    private final Inheritance steps;
    /** The nodes of shells and beams. */
    private final BitSet expandedNodes = new BitSet();
    /** The rotations that earlier steps have held, as freedoms of the model. */
    private final BitSet heldRotations = new BitSet();
    /** Those of them that an OP=NEW has removed since. */
    private final BitSet freedRotations = new BitSet();
    /** A support that a frequency or buckling step has put on a deformed model. */
    private @Nullable Load modalSupport;

    CalculixSupportFaults(Inheritance steps) {
        this.steps = steps;
        Mesh mesh = steps.mesh;
        IntStream.range(0, mesh.elementCount())
                .filter(element -> mesh.family(element) == Family.SHELL || mesh.family(element) == Family.BEAM)
                .flatMap(element -> Arrays.stream(mesh.nodes(element)))
                .forEach(expandedNodes::set);
    }

    boolean holdAnyRotation() {
        return acting(steps.history(LoadKind.SUPPORT)).anyMatch(Load.Support::holdsRotation);
    }

    boolean prescribeAnyMotion() {
        return acting(steps.history(LoadKind.SUPPORT))
                .anyMatch(support -> support.direction() != Load.THERMAL
                        && support.magnitude().value() != 0);
    }

    /**
     * CalculiX holds a rotation of a shell or beam through an equation. OP=NEW removes the support and leaves the equation,
     * and a later card that finds the equation adds no support.
     */
    void noteRestatedRotations(CardInput card) {
        LoadHistory history = steps.history(LoadKind.SUPPORT);
        if (history.renewed()) {
            freedRotations.or(heldRotations);
        }
        supports(history.stated().values().stream().flatMap(List::stream))
                .filter(support -> support.holdsRotation() && freedRotations.get(freedomOf(support)))
                .findFirst()
                .ifPresent(support -> card.convention(support.place(), "rotations-held-again", ""));
        acting(history)
                .filter(support -> support.holdsRotation() && expandedNodes.get(support.node()))
                .forEach(support -> heldRotations.set(freedomOf(support)));
    }

    /**
     * CalculiX takes the value of a modal step's support as reached, so the next step cannot move its nodes there
     * gradually.
     */
    void noteModalSupports(Inheritance.Ending step, boolean everLoaded, boolean incremental) {
        LoadHistory history = steps.history(LoadKind.SUPPORT);
        if (step.procedure().modal() && everLoaded) {
            history.stated().entrySet().stream()
                    .filter(stated -> !history.inherited().containsKey(stated.getKey()))
                    .findFirst()
                    .ifPresent(stated -> modalSupport = stated.getValue().get(0));
        } else if (step.procedure().mechanical()) {
            if (modalSupport != null && incremental && !history.renewed()) {
                step.card().convention(modalSupport.place(), "modal-support-jumps", "");
            }
            modalSupport = null;
        }
    }

    void noteFixedSupports(CardInput card) {
        supports(steps.history(LoadKind.SUPPORT).stated().values().stream().flatMap(List::stream))
                .filter(support -> support.frozen() && support.direction() != Load.THERMAL)
                .findFirst()
                .ifPresent(support -> card.convention(support.place(), "fixed-after-buckling", ""));
    }

    private static int freedomOf(Load.Support support) {
        return Model.freedom(support.node(), support.direction());
    }

    private static Stream<Load.Support> supports(Stream<Load> loads) {
        return loads.filter(Load.Support.class::isInstance).map(Load.Support.class::cast);
    }

    private static Stream<Load.Support> acting(LoadHistory history) {
        return supports(Stream.concat(
                history.untouched(), history.stated().values().stream().flatMap(List::stream)));
    }
}

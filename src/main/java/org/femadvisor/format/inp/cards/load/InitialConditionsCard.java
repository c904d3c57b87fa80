package org.femadvisor.format.inp.cards.load;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.format.inp.draft.CardReader;
import org.femadvisor.format.inp.draft.ModelDraft;
import org.femadvisor.format.inp.draft.Phase;
import org.femadvisor.format.inp.input.CardInput;
import org.femadvisor.format.inp.input.DataLine;
import org.femadvisor.format.inp.remarks.Role;

/** *INITIAL CONDITIONS: temperatures and velocities. */
public final class InitialConditionsCard implements CardReader {

    @Override
    public Phase phase() {
        return Phase.INITIAL_CONDITIONS;
    }

    @Override
    public void read(CardInput card, ModelDraft model) {
        String type = card.required("TYPE");
        if (type.startsWith("VELO")) {
            model.initialState().beginVelocities(card);
            card.dataLines().forEach(line -> velocity(line, model));
        } else if (type.startsWith("ROTATINGVELO")) {
            model.initialState().beginVelocities(card);
            rotation(card, model);
        } else if (type.startsWith("TEMP")) {
            card.dataLines().forEach(line -> temperature(line, model));
        } else {
            card.passOver();
            card.unread(card.place(), card.name() + ", TYPE=" + type);
        }
    }

    private static void temperature(DataLine line, ModelDraft model) {
        double value = line.number(1, 0);
        int[] nodes = model.nodes.resolve(line, 0);
        TemperatureCard.refuseGradient(model, line, nodes, Role.NEUTRAL);
        Arrays.stream(nodes).forEach(node -> model.initialState().setTemperature(node, value));
    }

    private static void velocity(DataLine line, ModelDraft model) {
        int direction = line.freedom(1);
        double value = line.number(2, 0);
        if (direction >= 0) {
            Arrays.stream(model.nodes.resolve(line, 0))
                    .forEach(node -> model.initialState().setVelocity(node, direction, value));
        }
    }

    /** Each pair of lines gives the nodes with an angular and a translational velocity, then two points on the axis. */
    private static void rotation(CardInput card, ModelDraft model) {
        if (card.calculix()) {
            card.reference("TYPE").foreign("*INITIAL CONDITIONS, TYPE=ROTATING VELOCITY");
        }
        for (int index = 0; index < card.dataLineCount(); index += 2) {
            DataLine line = card.dataLine(index);
            DataLine axis = card.dataLine(index + 1);
            Vec3 origin = axis.vector(0);
            Vec3 spin = axis.vector(3).minus(origin).unit().times(line.number(1));
            Vec3 drift = line.vector(2);
            for (int node : model.nodes.resolve(line, 0)) {
                Vec3 velocity =
                        spin.cross(model.mesh.position(node).minus(origin)).plus(drift);
                IntStream.range(0, 3).forEach(k -> model.initialState().setVelocity(node, k, velocity.get(k)));
            }
        }
    }
}

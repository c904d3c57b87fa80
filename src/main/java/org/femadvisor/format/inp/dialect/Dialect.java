package org.femadvisor.format.inp.dialect;

import java.util.Locale;
import org.femadvisor.fem.model.Physics;

/** Whose meaning a deck has. */
public enum Dialect {
    CALCULIX("CalculiX"),
    ABAQUS("Abaqus");

    private final String title;

    Dialect(String title) {
        this.title = title;
    }

    public Physics.Methods methods() {
        boolean abaqus = this == ABAQUS;
        return new Physics.Methods(
                /* lumpedHeat= */ abaqus,
                /* densityFollowsTemperature= */ !abaqus,
                /* reactionsFade= */ abaqus,
                /* massAtStressPoints= */ !abaqus,
                /* heldNodesStoreHeat= */ abaqus);
    }

    public String title() {
        return title;
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public Dialect other() {
        return this == CALCULIX ? ABAQUS : CALCULIX;
    }
}

package org.femadvisor.format.inp.cards.constraint;

import org.femadvisor.fem.model.Constraint;
import org.femadvisor.format.inp.draft.ModelDraft;
import org.femadvisor.format.inp.input.CardInput;

/** *KINEMATIC: the surface moves as a rigid body. */
public final class KinematicCard extends CouplingType {
    @Override
    boolean dependsOnAxes(int freedoms) {
        return FreedomBits.onlySomeRotations(freedoms)
                || (freedoms & FreedomBits.TRANSLATIONS) != FreedomBits.TRANSLATIONS;
    }

    @Override
    Constraint constraint(Coupling coupling, CardInput option, ModelDraft model) {
        if (option.calculix() && FreedomBits.anyRotation(coupling.freedoms())) {
            option.convention(option.place(), "kinematic-freedoms", "");
        }
        return new Constraint.Rigid(
                coupling.card().place(),
                coupling.reference(),
                -1,
                coupling.surface().nodes(),
                coupling.freedoms(),
                false);
    }
}

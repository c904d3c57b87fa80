package org.femadvisor.format.inp.cards.contact;

import java.util.List;
import java.util.Optional;
import org.femadvisor.fem.model.Interaction;
import org.femadvisor.fem.model.Table;
import org.femadvisor.format.inp.input.CardInput;
import org.femadvisor.format.inp.input.ConstantTables;
import org.femadvisor.format.inp.input.DataLine;

/** *SURFACE BEHAVIOR: the pressure as a function of the overclosure. */
public final class SurfaceBehaviorCard extends InteractionOption {
    @Override
    Interaction change(Interaction sofar, CardInput card) {
        String name = card.choice(
                "PRESSURE-OVERCLOSURE", List.of("HARD", "LINEAR", "EXPONENTIAL", "TABULAR", "TIED"), "SCALEFACTOR");
        card.withoutEffect(OWN_PENALTY, "PENALTY", "DIRECT", "AUGMENTEDLAGRANGE");
        DataLine line = card.dataLine(0);
        if (name.equals("HARD") && card.calculix() && line.states(0)) {
            // CalculiX takes a hard law with a data line for the linear one.
            name = "LINEAR";
        }
        if (name.isEmpty() || name.equals("HARD")) {
            line.restWithoutEffect(0, "the penalty", OWN_PENALTY);
            return sofar;
        }
        if (card.calculix() && name.matches("LINEAR|TIED")) {
            line.withoutEffect(2, "the search distance", "the core finds the pairs anew in each iteration");
        }
        Table curve = new Table(line.place(), new double[1], new double[][] {
            {line.number(0), name.equals("EXPONENTIAL") ? line.number(1) : line.number(1, 0)}
        });
        if (name.equals("TABULAR")) {
            curve = ConstantTables.curves(card, 0).values().stream().findFirst().orElse(curve);
        }
        Interaction.Law law =
                name.equals("EXPONENTIAL") && card.abaqus() ? Interaction.Law.SOFTENED : Interaction.Law.valueOf(name);
        Optional<String> lack = lack(law, curve);
        if (lack.isPresent()) {
            card.malformed(line.place(), "constants that give no pressure", lack.get());
            return sofar;
        }
        return sofar.pressing(card.place(), law, curve);
    }

    /** What the constants would need in order to give a pressure. */
    private static Optional<String> lack(Interaction.Law law, Table curve) {
        double[] first = curve.rows()[0];
        return switch (law) {
            case TABULAR -> unless(curve.rows().length >= 2, "at least two lines of pressure and overclosure");
            case EXPONENTIAL, SOFTENED ->
                unless(first[0] > 0 && first[1] > 0, "a positive clearance and a positive pressure");
            default -> unless(first[0] > 0, "a positive slope");
        };
    }

    private static Optional<String> unless(boolean met, String need) {
        return met ? Optional.empty() : Optional.of(need);
    }
}

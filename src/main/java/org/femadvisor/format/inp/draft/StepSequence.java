package org.femadvisor.format.inp.draft;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.femadvisor.fem.model.Load;
import org.femadvisor.fem.model.Place;
import org.femadvisor.fem.model.Procedure;
import org.femadvisor.fem.model.SetLoad;
import org.femadvisor.fem.model.Step;
import org.femadvisor.fem.model.Timing;
import org.femadvisor.format.inp.history.Inheritance;
import org.femadvisor.format.inp.history.LoadKind;
import org.femadvisor.format.inp.input.CardInput;
import org.femadvisor.format.inp.remarks.Role;
import org.jspecify.annotations.Nullable;

/** The steps so far, and the one that is open. */
public final class StepSequence {
    private record StatedProcedure(CardInput card, ProcedureReader reader) {}

    /** A card outside any step, and what the model loses if a step follows it. */
    private record Stray(CardInput card, Role loses) {}

    private final ModelDraft model;
    private final Inheritance inheritance;
    private final OutputRequests output = new OutputRequests();
    private final List<Step> steps = new ArrayList<>();
    private final List<Stray> strays = new ArrayList<>();
    private final List<Runnable> deferred = new ArrayList<>();

    /** The sets that lines of loads and supports have named. */
    private final Map<Place, String> targets = new HashMap<>();

    private @Nullable CardInput open;
    private @Nullable StatedProcedure stated;
    private double totalTime;

    StepSequence(ModelDraft model, Inheritance inheritance) {
        this.model = model;
        this.inheritance = inheritance;
    }

    public Inheritance inheritance() {
        return inheritance;
    }

    public OutputRequests output() {
        return output;
    }

    /** The total time at the end of the steps before the open one. */
    public double totalTime() {
        return totalTime;
    }

    public boolean inStep() {
        return open != null;
    }

    public boolean beforeFirstStep() {
        return open == null && steps.isEmpty();
    }

    public void begin(CardInput card) {
        endUnended();
        complainOfStrays(true);
        if (steps.isEmpty()) {
            inheritance.history(LoadKind.SUPPORT).settle();
        }
        open = card;
        inheritance.beginStep(card);
    }

    public void setProcedure(CardInput card, ProcedureReader reader) {
        if (stated != null) {
            stated.card().passOver();
            card.misplaced(
                    "as a second procedure in its step", "give each procedure a *STEP of its own", Role.PROCEDURE);
        }
        stated = new StatedProcedure(card, reader);
        inheritance.beginProcedure(card, reader.kind(card));
    }

    /** Notes the set or surface on which a line puts its load. */
    public void nameTarget(Place line, String name) {
        targets.put(line, name);
    }

    /** Puts off something that needs all cards of the open step. */
    public void atEndOfStep(Runnable action) {
        deferred.add(action);
    }

    /** Takes in a card that belongs in a step and stands outside one. */
    public void addStray(CardInput card, Role loses) {
        strays.add(new Stray(card, loses));
    }

    /** What trails the last step is never read by a solver, and so takes nothing from the model. */
    private void complainOfStrays(boolean stepFollows) {
        for (Stray stray : strays) {
            stray.card().passOver();
            stray.card()
                    .misplaced(
                            "outside any step",
                            "move it between *STEP and *END STEP",
                            stepFollows ? stray.loses() : Role.OUTPUT);
        }
        strays.clear();
    }

    private void endUnended() {
        if (open != null) {
            open.malformed(open.place(), "no end", "*END STEP after its last card");
            end();
        }
    }

    /** Ends the open step. */
    public void end() {
        CardInput card = Objects.requireNonNull(open);
        card.labels("NAME");
        // Abaqus takes a line after *STEP as its title.
        card.passOverData();
        card.withoutEffect(
                "the rules choose how equilibrium is found", "UNSYMM", "EXTRAPOLATION", "CONVERTSDI", "SOLVER", "INCF");
        Procedure procedure = stated == null
                ? Procedure.ofStatic(card.place(), "")
                : stated.reader().procedure(stated.card(), model);
        Inheritance.Start start = inheritance.start(card, procedure);
        Timing timing = StepTiming.read(card, stated == null ? null : stated.card(), procedure, totalTime);
        deferred.forEach(Runnable::run);
        deferred.clear();
        List<Load> loads =
                inheritance.endStep(new Inheritance.Ending(card, procedure, timing, start, output.asksEnergy()));
        steps.add(new Step(
                steps.size() + 1,
                card.place(),
                procedure,
                timing,
                start.finite(),
                start.base(),
                start.endsAtRest(),
                SetLoad.gather(loads, line -> targets.getOrDefault(line, "")),
                output.endStep(),
                output.asksStress()));
        boolean takesTime = start.base() == Step.Base.CONTINUED || (card.calculix() && !procedure.modal());
        totalTime = timing.start() + (takesTime ? timing.period() : 0);
        open = null;
        stated = null;
    }

    List<Step> finish() {
        endUnended();
        complainOfStrays(false);
        return steps;
    }
}

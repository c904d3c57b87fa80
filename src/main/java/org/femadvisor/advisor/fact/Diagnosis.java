package org.femadvisor.advisor.fact;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.femadvisor.fem.model.Place;
import org.jspecify.annotations.Nullable;

/** What a rule tells the user. It is filled in by chained calls before it is inserted, and not changed after. */
public final class Diagnosis implements Fact {
    private final String id;
    private final Severity severity;
    private final Place place;
    private final List<String> reasons = new ArrayList<>();
    private final List<Evidence> evidence = new ArrayList<>();
    private final Set<String> needs = new LinkedHashSet<>();
    private String message = "";
    private String advice = "";
    private String measurement = "";
    private String subject = "";
    private String lost = "";
    private String foldingKind = "";
    private double certainty = 1;
    private boolean solverOnly;
    private @Nullable Set<String> spoilt;
    private @Nullable Remedy remedy;

    private Diagnosis(String id, Severity severity, Place place) {
        this.id = id;
        this.severity = severity;
        this.place = place;
    }

    public static Diagnosis error(String id, Place place) {
        return new Diagnosis(id, Severity.ERROR, place);
    }

    public static Diagnosis warning(String id, Place place) {
        return new Diagnosis(id, Severity.WARNING, place);
    }

    public static Diagnosis info(String id, Place place) {
        return new Diagnosis(id, Severity.INFO, place);
    }

    public static Diagnosis errorIf(boolean grave, String id, Place place) {
        return grave ? error(id, place) : warning(id, place);
    }

    public static Diagnosis warningIf(boolean grave, String id, Place place) {
        return grave ? warning(id, place) : info(id, place);
    }

    /** What is wrong, as a sentence. */
    public Diagnosis says(String text) {
        message = text;
        return this;
    }

    /** What to do about it. */
    public Diagnosis advises(String text) {
        advice = text;
        return this;
    }

    public Diagnosis because(String reason) {
        reasons.add(reason);
        return this;
    }

    /** What an experiment showed. */
    public Diagnosis measured(String text) {
        measurement = text;
        return this;
    }

    public Diagnosis evidence(String name, double value) {
        evidence.add(new Evidence(name, value));
        return this;
    }

    /** Quotes the first of some experiments, if there is one. */
    public Diagnosis measuredBy(Collection<Comparison> trials) {
        trials.stream()
                .findFirst()
                .ifPresent(trial -> measured(trial.measurement()).evidence("ratio", trial.ratio()));
        return this;
    }

    /** The region, body or material concerned, by the name that its facts carry. */
    public Diagnosis about(String name) {
        subject = name;
        return this;
    }

    /** Takes over a belief's subject and certainty, and the reasons of the clues for it. */
    public Diagnosis believing(Belief belief) {
        belief.clues().stream()
                .filter(clue -> clue.weight() > 0 && !clue.reason().isEmpty())
                .forEach(clue -> because(clue.reason()));
        return about(belief.subject()).certain(belief.certainty());
    }

    public Diagnosis certain(double value) {
        certainty = value;
        return this;
    }

    /** The role of the cards that the model lacks because of this fault. */
    public Diagnosis loses(String role) {
        lost = role;
        return this;
    }

    /** The roles, separated by blanks, of the cards that must all have been read for this claim to stand. */
    public Diagnosis assumes(String roles) {
        needs.add("deck");
        needs.addAll(List.of(roles.split(" ")));
        return this;
    }

    /** The results, separated by blanks, that it makes untrustworthy: displacements, stresses, modes, temperatures. By default all. */
    public Diagnosis spoils(String results) {
        spoilt = results.isEmpty() ? Set.of() : Set.of(results.split(" "));
        return this;
    }

    /** The edit that mends it. */
    public Diagnosis repairedBy(String action, String target, String argument) {
        remedy = new Remedy(id, place, action, target, argument, false);
        return this;
    }

    /** The same for an edit that guesses at the user's intent. With an empty argument there is none. */
    public Diagnosis perhapsRepairedBy(String action, String target, String argument) {
        remedy = argument.isEmpty() ? null : new Remedy(id, place, action, target, argument, true);
        return this;
    }

    /** Marks a fault that only the deck's own solver has, which does not keep our core from solving. */
    public Diagnosis inOwnSolver() {
        solverOnly = true;
        return this;
    }

    /** Many findings of one rule are folded into one. This folds those of one id and kind instead, whichever rule made them. */
    public Diagnosis foldedAs(String kind) {
        foldingKind = kind;
        return this;
    }

    public String foldingKind() {
        return foldingKind;
    }

    public String id() {
        return id;
    }

    public Severity severity() {
        return severity;
    }

    public Place place() {
        return place;
    }

    public String message() {
        return message;
    }

    public String advice() {
        return advice;
    }

    public String measurement() {
        return measurement;
    }

    public List<String> reasons() {
        return List.copyOf(reasons);
    }

    public List<Evidence> figures() {
        return List.copyOf(evidence);
    }

    public String subject() {
        return subject;
    }

    public String lost() {
        return lost;
    }

    public Set<String> needs() {
        return Collections.unmodifiableSet(needs);
    }

    public double certainty() {
        return certainty;
    }

    public Set<String> spoilt() {
        if (spoilt != null) {
            return spoilt;
        }
        return severity == Severity.INFO || solverOnly
                ? Set.of()
                : Set.of("displacements", "stresses", "modes", "temperatures");
    }

    public Optional<Remedy> remedy() {
        return Optional.ofNullable(remedy);
    }

    public boolean solverOnly() {
        return solverOnly;
    }

    @Override
    public String toString() {
        return severity.id() + "[" + id + "] " + message;
    }
}

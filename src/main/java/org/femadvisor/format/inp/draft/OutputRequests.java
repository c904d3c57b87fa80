package org.femadvisor.format.inp.draft;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.femadvisor.fem.model.Printout;

/** The requests for output. A step that makes none of a kind keeps those of the step before. */
public final class OutputRequests {
    private static final String CONTACT_STRESS = "CSTR";

    private final List<Printout> printouts = new ArrayList<>();

    /** Holds true if the present step has asked for a table of nodes, and false if for one of elements. */
    private final Set<Boolean> renewed = new HashSet<>();

    private boolean asksStress;
    private boolean asksEnergy;

    public void add(Printout printout) {
        if (renewed.add(printout.nodal())) {
            printouts.removeIf(old -> old.nodal() == printout.nodal() && !ofContact(old));
        }
        printouts.add(printout);
    }

    /** The first request for the contact stresses holds for all later steps. */
    public void addContactStress(int nodeCount, int frequency) {
        if (printouts.stream().noneMatch(OutputRequests::ofContact)) {
            printouts.add(Printout.ofAllNodes("CONTACT", nodeCount, CONTACT_STRESS, frequency));
        }
    }

    private static boolean ofContact(Printout printout) {
        return printout.variables().contains(CONTACT_STRESS);
    }

    public void askStress() {
        asksStress = true;
    }

    public void askEnergy() {
        asksEnergy = true;
    }

    boolean asksStress() {
        return asksStress;
    }

    /** Whether some request so far has made CalculiX keep the energy. */
    boolean asksEnergy() {
        return asksEnergy;
    }

    List<Printout> endStep() {
        renewed.clear();
        return List.copyOf(printouts);
    }
}

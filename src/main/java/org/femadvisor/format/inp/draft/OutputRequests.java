package org.femadvisor.format.inp.draft;

import java.util.ArrayList;
import java.util.List;
import org.femadvisor.fem.model.Printout;

/** The requests for output. A step that makes none of a kind keeps those of the step before. */
public final class OutputRequests {
    private static final String CONTACT_STRESS = "CSTR";

    private final List<Printout> printouts = new ArrayList<>();

    /** Whether the present step has asked for a table of nodes. */
    private boolean nodesRenewed;

    /** Whether it has asked for one of elements. */
    private boolean elementsRenewed;

    private boolean asksStress;
    private boolean asksEnergy;

    public void add(Printout printout) {
        boolean renewed = printout.nodal() ? nodesRenewed : elementsRenewed;
        if (!renewed) {
            printouts.removeIf(old -> old.nodal() == printout.nodal() && !ofContact(old));
        }
        nodesRenewed |= printout.nodal();
        elementsRenewed |= !printout.nodal();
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
        nodesRenewed = false;
        elementsRenewed = false;
        return List.copyOf(printouts);
    }
}

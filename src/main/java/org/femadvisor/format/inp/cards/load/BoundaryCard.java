package org.femadvisor.format.inp.cards.load;

import java.util.List;
import java.util.stream.IntStream;
import org.femadvisor.fem.model.Load;
import org.femadvisor.fem.model.Magnitude;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.model.Place;
import org.femadvisor.format.Spelling;
import org.femadvisor.format.inp.dialect.NamedSupport;
import org.femadvisor.format.inp.history.LoadHistory;
import org.femadvisor.format.inp.history.LoadKind;
import org.femadvisor.format.inp.input.CardInput;
import org.femadvisor.format.inp.input.DataLine;
import org.femadvisor.format.inp.input.Reference;
import org.femadvisor.format.inp.remarks.Flaw;
import org.femadvisor.format.inp.remarks.Role;

/** *BOUNDARY. */
public final class BoundaryCard extends LoadCard {
    public BoundaryCard() {
        super(LoadKind.SUPPORT);
    }

    @Override
    protected boolean allowedBeforeFirstStep() {
        return true;
    }

    @Override
    void readParameters(CardInput card) {
        card.labels("FIXED");
        card.choice("TYPE", List.of("DISPLACEMENT"), "VELOCITY", "ACCELERATION");
    }

    @Override
    void readLine(DataLine line, LoadContext context) {
        CardInput card = context.card();
        int[] nodes = context.model().nodes.resolve(line, 0);
        boolean named =
                !line.name(1).isEmpty() && Character.isLetter(line.name(1).charAt(0));
        int[] directions = named ? namedDirections(line.reference(1)) : numberedDirections(card, line);
        line.atMost(4, 3);
        boolean frozen = card.has("FIXED");
        if (frozen) {
            line.withoutEffect(3, "the value", "FIXED keeps the freedom where it is");
        }
        Magnitude value = context.magnitude(line.number(3, 0));
        Place place = line.place();
        for (int node : nodes) {
            for (int direction : directions) {
                context.history()
                        .state(
                                LoadHistory.key(node, direction),
                                new Load.Support(place, node, direction, frozen, value));
            }
        }
    }

    private static int[] namedDirections(Reference written) {
        String meant = written.name();
        if (!NamedSupport.names().contains(meant)) {
            meant = Spelling.nearest(meant, NamedSupport.names());
            written.flaw(Flaw.Kind.UNKNOWN_VALUE, "*BOUNDARY", meant);
        } else if (written.card().calculix()) {
            written.foreign("the named support " + meant);
        }
        return meant.isEmpty() ? new int[0] : NamedSupport.valueOf(meant).directions();
    }

    private static int[] numberedDirections(CardInput card, DataLine line) {
        int first = line.integer(1, "the first freedom, such as 1");
        int last = line.blank(2) ? first : line.integer(2, "the last freedom; the value goes in field 4");
        last = last == 0 ? first : last;
        if (first < 0 || last < 0) {
            return new int[0];
        }
        if (last < first || last > 30 || (card.calculix() && first > Model.FREEDOMS && first != 8 && first != 11)) {
            line.malformed(
                    line.blank(2) ? 1 : 2,
                    "freedoms " + first + " to " + last,
                    "an ascending range within 1 to 6, or 11 for temperature");
            return new int[0];
        }
        if (first > Model.FREEDOMS && first != 11) {
            card.unread(line.place(), Role.DEFINITION, "*BOUNDARY on freedom " + first);
        }
        // CalculiX also calls temperature freedom 0.
        return IntStream.rangeClosed(first, last)
                .map(number -> number == 0 ? Load.THERMAL : number - 1)
                .filter(direction -> direction < Model.FREEDOMS || direction == Load.THERMAL)
                .toArray();
    }
}

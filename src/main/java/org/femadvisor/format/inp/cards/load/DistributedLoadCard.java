package org.femadvisor.format.inp.cards.load;

import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.femadvisor.fem.model.Amplitude;
import org.femadvisor.format.Spelling;
import org.femadvisor.format.inp.draft.Amplitudes;
import org.femadvisor.format.inp.history.LoadKind;
import org.femadvisor.format.inp.input.CardInput;
import org.femadvisor.format.inp.input.DataLine;
import org.femadvisor.format.inp.input.Reference;
import org.femadvisor.format.inp.remarks.Flaw;
import org.jspecify.annotations.Nullable;

/** *DLOAD and *DSLOAD. The label in the second field of a line tells its type of load. */
public final class DistributedLoadCard extends LoadCard {
    private static final Pattern REAL_LABEL = Pattern.compile(
            "(P|TRVEC|B[XYZR]|P[XYZ])\\d?NU.*|TRSHR.*|HP\\d?|VP\\d?|SP\\d?|P[XYZ]|ED(NOR|LD|MOM|SHR|TRA).*|CENT|CORIO|ROTA|ROTDYNF|NEWTON|SBF|VBF|P[IE]");

    private final boolean onSurfaces;

    public DistributedLoadCard(LoadKind kind) {
        super(kind);
        onSurfaces = kind.equals(LoadKind.SURFACE_LOAD);
    }

    @Override
    @Nullable
    Amplitude amplitude(Amplitudes amplitudes, Reference name) {
        return amplitudes.first(name);
    }

    @Override
    void readLine(DataLine line, LoadContext context) {
        CardInput card = context.card();
        String label = line.name(1);
        Matcher onFace = FaceLoads.LABEL.matcher(label);
        if (onFace.matches()) {
            new FaceLoads(context, onSurfaces).read(line, onFace);
        } else if (Set.of("GRAV", "CENTRIF", "BX", "BY", "BZ", "BR").contains(label)
                || (label.matches("P[XYZ]") && card.abaqus())) {
            if (label.equals("BR") && card.calculix()) {
                line.reference(1).foreign("the load type BR");
            }
            BodyLoads.read(line, context);
        } else if (REAL_LABEL.matcher(label).matches()) {
            card.unread(line.place(), card.name() + " of type " + label);
        } else if (label.isEmpty() || !Character.isLetter(label.charAt(0))) {
            line.malformed(1, "'" + label + "' in field 2", "a load type such as P2 or GRAV");
        } else {
            line.reference(1)
                    .flaw(
                            Flaw.Kind.UNKNOWN_VALUE,
                            card.name(),
                            Spelling.nearest(
                                    label.replaceFirst("ITY$|UGAL$", ""),
                                    List.of("GRAV", "CENTRIF", "TRVEC", "P1", "P2", "P3", "P4", "P5", "P6")));
        }
    }
}
